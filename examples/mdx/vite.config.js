import mdx from '@mdx-js/rollup'
import remarkKaku, {defineTag} from 'remark-kaku/mdx'

const tags = {
  card: defineTag({value: 'markup', keys: {title: 'markup'}, block: true, component: 'Card'}),
  timer: defineTag({value: 'string', keys: {unit: 'string'}, component: 'Timer'})
}
const shared = {providerImportSource: '@mdx-js/react'}

export default {
  publicDir: '../sample',
  plugins: [
    mdx({...shared, include: /\.mdx$/, remarkPlugins: [[remarkKaku, {tags}]]}),
    mdx({
      ...shared,
      include: /\.kaku$/,
      mdExtensions: ['.kaku'],
      remarkPlugins: [[remarkKaku, {dialect: 'kaku', tags}]]
    })
  ]
}
