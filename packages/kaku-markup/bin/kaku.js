#!/usr/bin/env node
import {existsSync} from 'node:fs'

// `start.js` is `main.js` as one module, which loads faster. The compiler alone does not make it.
const bundle = new URL('../dist/cli/jobs/start.js', import.meta.url)
const {main} = await import(existsSync(bundle) ? bundle.href : '../dist/cli/jobs/main.js')

process.exitCode = await main(process.argv.slice(2))
