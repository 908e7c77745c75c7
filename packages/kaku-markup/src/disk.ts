// What the language server and Prettier's plugin share with the command, and no promise to others.
// It is apart from `editor.ts`, which also runs in browsers.
export {decode} from './node/decode.js'
export {reasonOf} from './node/errors.js'
export {type FoundConfig, findConfig} from './node/find-config.js'
export {isInside, statOf, versionOf} from './node/paths.js'
export {typeOnDisk} from './node/spelling.js'
export {isOwnConfig} from './node/trust.js'
