import {toString as textOf} from 'mdast-util-to-string'
import {createElement} from 'react'
import Markdown from 'react-markdown'
import remarkKaku, {kakuValues} from 'remark-kaku'

/** Gives the component a quote's own fields, in place of its HTML. */
function kakuQuote(state, node) {
  const {value, keys} = kakuValues(node)
  const properties = {author: textOf(keys.author ?? [])}
  return {type: 'element', tagName: 'Quote', properties, children: state.all({children: value})}
}

function Quote({author, children}) {
  return createElement('blockquote', {title: `Said by ${author}`}, children)
}

export function Page({source}) {
  return createElement(
    Markdown,
    {
      remarkPlugins: [[remarkKaku, {dialect: 'kaku'}]],
      remarkRehypeOptions: {handlers: {kakuQuote}},
      components: {Quote}
    },
    source
  )
}
