import {spawnSync} from 'node:child_process'
import {mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {bin, root, run, userEnvironment} from '../support/command.js'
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

/** The last step, on a site in a subfolder of its repository. */
function runCheck(files) {
  const entries = Object.entries(files).map(([name, text]) => [`site/${name}`, text])
  const folder = scratch({'site/package.json': '{}', ...Object.fromEntries(entries)})
  const step = manual.split('- run: ').at(-1).trim()

  mkdirSync(folder.path('site/node_modules/.bin'), {recursive: true})
  symlinkSync(bin, folder.path('site/node_modules/.bin/kaku'))

  return spawnSync('bash', ['-ec', step], {
    cwd: folder.path('site'),
    env: {...userEnvironment, GITHUB_WORKSPACE: folder.path()},
    encoding: 'utf8'
  })
}

test("the manual's workflow passes a site with no mistake", () => {
  const pages = {'src/content/a.md': '(link: b.md text: B)', 'src/content/b.md': 'B'}
  expect(runCheck(pages)).toMatchObject({status: 0, stdout: ''})
})

test('it marks a typo, and a link to a deleted page, by their paths in the repository', () => {
  const {status, stdout} = runCheck({
    'src/content/a.md': '[B](b.md)',
    'src/content/my page.md': '\n(link: a.md txt: A)'
  })

  expect(status).toBe(1)
  expect(stdout).toMatch(/^::warning file=site\/src\/content\/a\.md,line=1,.*b\.md/m)
  expect(stdout).toMatch(/^::warning file=site\/src\/content\/my page\.md,line=2,.*mistyped-key/m)
})

test.each([
  ['is missing', {'posts/a.md': 'A'}],
  ['holds no page', {'src/content/a.txt': 'A'}]
])('it fails when the folder %s', (_, files) => {
  expect(runCheck(files)).toMatchObject({status: 1, stdout: expect.stringContaining('src/content')})
})
