import {evaluateSync} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as developmentRuntime from 'react/jsx-dev-runtime'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import {normalize} from './html.js'

/** React's HTML, without the preload hints that it adds for images. */
export function markup(element) {
  return normalize(renderToStaticMarkup(element).replace(/<link rel="preload"[^>]*>/g, ''))
}

export function mdxElement(source, options, props) {
  const module = evaluateSync(source, {...runtime, ...developmentRuntime, ...options})
  return createElement(module.default, props)
}
