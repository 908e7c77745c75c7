import {readFileSync} from 'node:fs'
import render from 'kaku-markup'
import options from './kaku.config.js'

console.log(render(readFileSync(new URL('page.kaku', import.meta.url), 'utf8'), options))
