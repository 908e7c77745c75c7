import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {bin, root, run} from '../support/command.js'
import {scratch} from '../support/scratch.js'
import {snippetsOf} from '../support/snippets.js'

const manual = snippetsOf('docs/config.md').find(({lang}) => lang === 'yaml').value

test("actionlint passes the manual's workflow, and ours", () => {
  const folder = scratch({
    'manual.yml': manual,
    'ours.yml': readFileSync(join(root, '.github/workflows/ci.yml'))
  })

  expect(run(folder.path(), process.env.ACTIONLINT ?? 'actionlint', 'manual.yml', 'ours.yml')).toBe(
    ''
  )
})

test("the last step of the manual's workflow annotates the pages that a commit has changed", () => {
  const folder = scratch({'old.md': '(image: /a.png)', 'gone.md': 'a'})
  const step = manual.split('- run: ').at(-1).replace('npx kaku', `node '${bin}'`)
  const commit = 'git add -A; git -c user.name=Test -c user.email=test@example.com commit -qm Test'
  const shell = (line) => run(folder.path(), 'sh', '-c', line)

  shell(`git init -q; ${commit}; rm gone.md`)
  folder.write('-my page.md', '(image: a.png atl: A)')
  folder.write('a.png', Buffer.from([0]))

  expect(shell(`${commit}; ${step} || echo failed`)).toMatch(
    /^::warning file=-my page\.md,line=1,.*title=mistyped-key::.*\nfailed\n$/
  )
})
