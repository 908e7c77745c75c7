import {renderToString} from 'vue/server-renderer'
import {prerender} from '../prerender.js'
import {createPage} from './page.js'

export default {
  ...prerender((source) => renderToString(createPage(source))),
  define: {
    __VUE_OPTIONS_API__: false,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true
  }
}
