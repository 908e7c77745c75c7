// What the packages for editors need, beside the functions of the main entry point.
export {type Anchors, anchorsIn} from './check/anchors.js'
export {checkLinks, type Neighbours, targetOf} from './check/links.js'
export {toText} from './convert/to-text.js'
export {type Kind, kindOf, optionsFor} from './document/kinds.js'
export {readExcerpt} from './document/sections.js'
export {readTree} from './document/tree.js'
export {importConfig} from './node/config.js'
export {suiteOptions} from './options.js'
