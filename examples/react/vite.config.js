import {createElement} from 'react'
import {renderToString} from 'react-dom/server'
import {prerender} from '../prerender.js'
import {Page} from './page.js'

export default prerender((source) => renderToString(createElement(Page, {source})))
