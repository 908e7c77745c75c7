// Each file operation of a run fails in turn. That takes a process each, so it is no quick test.
import {spawnSync} from 'node:child_process'
import {readdirSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {bin, createFolder} from '../support/command.js'
import {scratch} from '../support/scratch.js'

const preload = new URL('../support/failing-disk.js', import.meta.url).href

/** Run the command with its first operation failing, then its second, until none is left. */
function failEach(failure, files, line, inspect) {
  const failed = []

  for (let isDone = false; !isDone; ) {
    const folder = createFolder(files)

    const {output, ...ending} = spawnSync(
      process.execPath,
      ['--import', preload, bin, ...line.split(' ')],
      {
        cwd: folder.path(),
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
        env: {...process.env, FAIL_AT: failed.length + 1, FAIL_WITH: failure}
      }
    )

    isDone = !output[3]
    if (!isDone) failed.push(output[3])
    inspect(
      folder,
      ending,
      `${failure} in operation ${failed.length}, ${output[3]}: ${ending.stderr}`
    )
    folder.remove()
  }

  return failed.join()
}

describe.each(['ENOSPC', 'EACCES', 'SIGKILL'])('%s', (failure) => {
  test('format --write leaves the old text or the new', () => {
    const [before, after] = ['*   one\n\n\n\ntwo __three__\n', '-   one\n\ntwo *three*\n']
    const failed = failEach(
      failure,
      {'a.kaku': before},
      'format --write a.kaku',
      (folder, {status, stderr}, title) => {
        expect(folder.read('a.kaku'), title).toBe(status === 0 ? after : before)
        if (status === 1) expect(stderr, title).toMatch(/a\.kaku: (?:no space|permission denied)/)
        if (status !== null) expect(readdirSync(folder.path()), title).toEqual(['a.kaku'])
      }
    )

    expect(failed).toMatch(/writeFileSync.*fsyncSync.*renameSync/)
  })

  test('a folder build leaves each file whole', () => {
    const sources = {'in/a.kaku': '(image: b.png alt:)', 'in/b.png': 'new picture'}
    const old = {'out/a.html': 'old page', 'out/b.png': 'old picture'}
    const built = {'out/a.html': '<p><img src="b.png" alt="" /></p>\n', 'out/b.png': 'new picture'}
    const failed = failEach(
      failure,
      {...sources, ...old},
      'in -o out',
      (folder, {status, stderr}, title) => {
        for (const [name, text] of Object.entries(sources))
          expect(folder.read(name), title).toBe(text)
        expect(readdirSync(folder.path('in'))).toEqual(['a.kaku', 'b.png'])
        if (status === 1)
          expect(stderr, title).toMatch(/in\/a\.kaku: .*(?:no space|permission denied)/)

        for (const name of Object.keys(old)) {
          const whole = status === 0 ? [built[name]] : [old[name], built[name]]
          expect(whole, title).toContain(folder.read(name))
        }
      }
    )

    expect(failed).toContain('copyFileSync')
  })
})

test('a write that the system cuts short, with no error, replaces nothing', () => {
  const before = '__a__ '.repeat(2000)
  const folder = scratch({'a.kaku': before})
  const line = `ulimit -f 2; trap '' XFSZ; exec node "${bin}" format --write a.kaku`

  expect(spawnSync('sh', ['-c', line], {cwd: folder.path()}).status).not.toBe(0)
  expect(folder.read('a.kaku')).toBe(before)
})
