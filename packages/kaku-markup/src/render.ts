export type {Dialect, Labels, TagDeclaration} from 'kaku-language'
export {defineTag, h} from 'kaku-language'
export type {ResponsiveImages} from './options.js'
export {type QuickOptions as Options, render, render as default} from './render/quick.js'
