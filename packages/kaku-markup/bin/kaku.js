#!/usr/bin/env node
// `start.js` is `main.js` as one module, which loads faster. The compiler alone does not make it.
const {main} = await import('../dist/cli/start.js').catch(() => import('../dist/cli/main.js'))

process.exitCode = await main(process.argv.slice(2))
