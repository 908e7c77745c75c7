import {createElement} from 'react'
import {hydrateRoot} from 'react-dom/client'
import source from '../sample/tea.kaku?raw'
import {Page} from './page.js'

hydrateRoot(document.querySelector('#app'), createElement(Page, {source}))
