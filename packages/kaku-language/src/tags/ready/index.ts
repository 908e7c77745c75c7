// The ready-made tags, which `enable` turns on by name. They use only what a site's own tags can.
export {caution, important, note, tip, warning} from './callouts.js'
export {vimeo, youtube} from './embeds.js'
export {abbr, email, file, gallery, kbd, tel} from './small.js'
