// Each of these inputs would run for minutes or for ever if its cost grew faster than its length.
import {runInThisContext} from 'node:vm'
import {expect, test} from 'vitest'
import {onceSlow} from './examples/slow.js'
import {entryPoints} from './fuzz/entry-points.js'

test.each(Object.entries(onceSlow))('%s', (_, [name, make, count]) => {
  // Only a script's time limit can stop a regular expression.
  globalThis.kakuWork = () => entryPoints[name].run(make(count))
  expect(runInThisContext('kakuWork()', {timeout: 30_000})).toBeDefined()
})
