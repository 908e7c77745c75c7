import {cpSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root, run} from './support/command.js'
import {scratch} from './support/scratch.js'

test('a checkout with `core.autocrlf`, as on Windows, has the bytes that were committed', () => {
  const files = {'a.js': 'a\nb\n', 'a.kaku': 'a\nb\n', 'a.png': '\0\r\n\n'}
  const folder = scratch(files)
  const git = (line) => run(folder.path(), 'git', '-c', 'core.autocrlf=true', ...line.split(' '))

  cpSync(join(root, '.gitattributes'), folder.path('.gitattributes'))
  for (const line of ['init', 'add .', 'checkout-index --all --prefix=out/']) git(line)
  for (const [name, bytes] of Object.entries(files)) expect(folder.read(`out/${name}`)).toBe(bytes)
})
