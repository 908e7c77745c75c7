import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root, run} from './support/command.js'

test('typed programs compile: those of each release, and those of today', () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext'.split(' ')
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const programs = ['test/released', 'test/types'].flatMap((folder) =>
    readdirSync(join(root, folder)).flatMap((name) =>
      name.endsWith('.ts') ? join(folder, name) : []
    )
  )

  expect(run(root, process.execPath, tsc, ...flags, ...programs)).toBe('')
})
