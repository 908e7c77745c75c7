// For the language server and Prettier. It is apart from `editor.ts`, which also runs in browsers.
export {findConfig} from './node/find-config.js'
export {typeOnDisk} from './node/spelling.js'
