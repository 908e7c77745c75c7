import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from './support/command.js'

const dependenciesOf = (...folder) =>
  JSON.parse(readFileSync(join(root, ...folder, 'package.json'), 'utf8')).dependencies

test('the root, which installs from git, depends on all that the packages do', () => {
  const needed = readdirSync(join(root, 'packages'))
    // The packages for editors are installed on their own.
    .filter((name) => !/language-server|prettier|vscode/.test(name))
    .flatMap((name) => Object.entries(dependenciesOf('packages', name)))
    .filter(([, range]) => !range.startsWith('workspace:'))

  expect(dependenciesOf()).toEqual(Object.fromEntries(needed))
})
