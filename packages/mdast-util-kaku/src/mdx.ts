// For adapters of MDX hosts: what Kaku's nodes need to become JSX.

export {type Callout, replaceCallouts} from './mdx/callouts.js'
export {componentsToJsx, missingComponents, type PlaceMarkup} from './mdx/components.js'
export {expressionsFromMarkdown, withExpressions} from './mdx/expressions.js'
export {importedName, importsOf, splitExport, undeclared} from './mdx/imports.js'
export {type Code, codeValue, type JsxElement, toJsx} from './mdx/jsx.js'
export {mediaToJsx, warnIn} from './mdx/media.js'
export {esmNodes, parseCode, parseModule} from './mdx/parse.js'
