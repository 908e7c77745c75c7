// What the packages for editors need, beside the functions of the main entry point.
export {toText} from './convert/to-text.js'
export {type Kind, kindOf, optionsFor} from './kinds.js'
export {suiteOptions} from './options.js'
export {readTree} from './tree.js'
