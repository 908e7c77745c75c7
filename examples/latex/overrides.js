import {kakuValues} from 'mdast-util-kaku'
import all from 'rebber/dist/all.js'

const content = (context, children = []) => all(context, {type: 'paragraph', children}).trim()
const text = (context, value) => content(context, [{type: 'text', value}])
const environment = (name, body) => `\n\\begin{${name}}\n${body.trim()}\n\\end{${name}}\n\n`
const address = (url) => url.replace(/[\\{}\s]/g, encodeURIComponent).replace(/[#%]/g, '\\$&')
const media = (_, node) => `\\url{${address(node.url)}}`

/** How rebber writes each of Kaku's nodes. */
export const overrides = {
  link: (context, node) => `\\href{${address(node.url)}}{${content(context, node.children)}}`,
  image: (_, node) => `\\includegraphics[width=\\linewidth]{${address(node.url)}}`,
  kakuAudio: media,
  kakuVideo: media,

  // Parts and labels mirror the HTML. Here, their words will do.
  kakuPart: (context, node) => `${content(context, node.children)}\n\n`,
  kakuLabel: (context, node) => text(context, node.value),
  kakuAside: (context, node) => environment('quotation', content(context, node.children)),

  kakuFigure(context, node) {
    const caption = content(context, kakuValues(node).keys.figcaption)
    return environment('figure', `${content(context, [node.children[0]])}\n\\caption{${caption}}`)
  },

  kakuQuote(context, node) {
    const {value, keys} = kakuValues(node)
    const credits = [keys.author, keys.source]
      .filter(Boolean)
      .map((nodes) => content(context, nodes))
    if (keys.link) credits.push(`\\url{${address(keys.link)}}`)
    const credit = credits.length > 0 ? `\n\n\\hfill--- ${credits.join(', ')}` : ''
    return environment('quote', content(context, value) + credit)
  },

  kakuDetails(context, node) {
    const {value, keys} = kakuValues(node)
    return `\\paragraph{${content(context, keys.summary)}}\n${content(context, value)}\n\n`
  },

  kakuDefinitionList: (context, node) =>
    environment('description', content(context, node.children)),
  kakuDefinitionTerm: (context, node) => `\\item[{${content(context, node.children)}}] `,
  kakuDefinitionDescription: (context, node) => `${content(context, node.children)}\n`,

  kakuTaskList: (context, node) => environment('description', content(context, node.children)),
  kakuTask(context, node) {
    const words = node.children.filter(({type}) => type !== 'kakuPart')
    return `\\item[${node.state}] ${content(context, words)}\n`
  }
}
