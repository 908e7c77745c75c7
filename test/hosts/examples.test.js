import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root, run} from '../support/command.js'

const example = (name, file) => run(join(root, 'examples', name), process.execPath, file)

test('the LaTeX example writes every construct of the sample page', () => {
  const latex = example('latex', 'print.js')

  for (const part of [
    '\\textbf{cool water}',
    '\\sout{ten}',
    '\\href{https://en.wikipedia.org/wiki/Sencha}{leaves}',
    '{hills.svg}\n\\caption{Where the leaves \\textit{grow}.}',
    '\\begin{enumerate}',
    '\\url{bell.ogg}',
    '\\begin{quotation}\nSide note\n\nWarm',
    '--- Anon, Kitchen wall',
    '\\item[{Sencha}] steamed',
    '\\paragraph{Why not boiling water?}',
    '\\url{steam.webm}',
    '\\item[paused] Find'
  ]) {
    expect(latex).toContain(part)
  }
})

test('the custom tags example', () => {
  expect(example('custom-tags', 'render.js')).toMatch(/<iframe.*target="_blank".*class="wide"/s)
})
