// What the packages for editors need, beside the functions of the main entry point.
export {toText} from './convert/to-text.js'
export {type Kind, kindOf, optionsFor} from './document/kinds.js'
export {readTree} from './document/tree.js'
export {suiteOptions} from './options.js'
