import {toJsxRuntime} from 'hast-util-to-jsx-runtime'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {createSSRApp} from 'vue'
import {Fragment, jsx, jsxs} from 'vue/jsx-runtime'

const processor = unified().use(remarkParse).use(remarkKaku, {dialect: 'kaku'}).use(remarkRehype)

export function createPage(source) {
  const tree = processor.runSync(processor.parse(source))
  return createSSRApp(() =>
    toJsxRuntime(tree, {Fragment, jsx, jsxs, elementAttributeNameCase: 'html'})
  )
}
