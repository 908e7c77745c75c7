import source from '../sample/tea.kaku?raw'
import {createPage} from './page.js'

createPage(source).mount('#app')
