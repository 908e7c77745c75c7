// For the language server alone. It is apart from `editor.ts`, which also runs in browsers.
export {typeOnDisk} from './node/spelling.js'
