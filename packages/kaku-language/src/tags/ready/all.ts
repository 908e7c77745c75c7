// The ready-made tags. They use only what a site's own tags can.
export {caution, danger, important, info, note, tip, warning} from './callouts.js'
export {email, tel} from './contacts.js'
export {vimeo, youtube} from './embeds.js'
export {abbr, file, gallery, kbd} from './small.js'
