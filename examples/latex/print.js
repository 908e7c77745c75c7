import {readFileSync} from 'node:fs'
import rebber from 'rebber'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {overrides} from './overrides.js'

const source = readFileSync(
  process.argv[2] ?? new URL('../sample/tea.kaku', import.meta.url),
  'utf8'
)
const tree = unified().use(remarkParse).use(remarkKaku, {dialect: 'kaku'}).parse(source)

console.log(`\\documentclass{report}
\\usepackage{graphicx,hyperref}
\\usepackage[normalem]{ulem}
\\begin{document}
${rebber.toLaTeX(tree, {overrides, thematicBreak: () => '\\noindent\\hrulefill\n\n'})}
\\end{document}`)
