// Runs the command from where `npm start` was typed. With no arguments, it renders the sample page.
import {fileURLToPath} from 'node:url'

const sample = fileURLToPath(new URL('../examples/sample/tea.kaku', import.meta.url))

process.chdir(process.env.INIT_CWD ?? '.')
if (process.argv.length < 3) process.argv.push(sample)
await import(new URL('../packages/kaku-markup/bin/kaku.js', import.meta.url).href)
