// What the language server and Prettier's plugin share with the command, and no promise to others.
// It is apart from `editor.ts`, which also runs in browsers.

export {type FoundConfig, findConfig} from './config/find.js'
export {isOwnConfig} from './config/trust.js'
export {decode} from './files/decode.js'
export {reasonOf} from './files/errors.js'
export {isInside, statOf, versionOf} from './files/paths.js'
export {typeOnDisk} from './files/spelling.js'
