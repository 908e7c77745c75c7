// The nodes' types come with each entry point of remark-kaku.
import type {RootContent} from 'mdast'
import type {KakuContent, KakuFields, KakuQuote} from 'remark-kaku'
import type {KakuAside, Options} from 'remark-kaku/lite'

export const blocks: Array<RootContent & KakuContent> = [] as Array<KakuAside | KakuQuote>
export const fields: KakuFields = {name: 'quote'}
export const options: Options = {disable: ['aside', 'my-own-tag']}

export const enabled: Options = {enable: ['tip']}
