#!/usr/bin/env node
import {startServer} from '../dist/bundle/index.js'

if (process.argv.some((flag) => /^--(?:stdio|node-ipc|socket|pipe)/.test(flag))) {
  startServer()
} else {
  console.error(
    'Usage: kaku-language-server --stdio\nAn editor starts it, and talks to it over standard input and output.'
  )
  process.exitCode = process.argv.includes('--help') ? 0 : 2
}
