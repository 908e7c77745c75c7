// Each file operation of a run fails in turn. That takes a process each, so it is no quick test.
import {spawnSync} from 'node:child_process'
import {linkSync, readdirSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {bin, createFolder} from '../support/command.js'

const preload = new URL('../support/failing-disk.js', import.meta.url).href

/** Run the command with its first operation failing, then its second, until none is left. */
function failEach(failure, files, links, line, inspect) {
  const failed = []

  for (let isDone = false; !isDone; ) {
    const folder = createFolder(files)
    for (const [index, name] of links.entries())
      linkSync(folder.path(name), folder.path(`link-${index}`))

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
  const shorter = ['*   one\n\n\n\ntwo __three__\n', '-   one\n\ntwo *three*\n']
  const longer = [
    '(link:/a text:one)(link:/b text:two)',
    '(link: /a text: one)(link: /b text: two)\n'
  ]

  test.each([
    ['plain', shorter, []],
    ['hard-linked and shrinks', shorter, ['a.kaku']],
    ['hard-linked and grows', longer, ['a.kaku']]
  ])('format --write on a file that is %s', (_, [before, after], links) => {
    const failed = failEach(
      failure,
      {'a.kaku': before},
      links,
      'format --write a.kaku',
      (folder, {status, stderr}, title) => {
        const text = folder.read('a.kaku')

        if (status === 0) expect(text, title).toBe(after)
        if (status === 1) expect(stderr, title).toMatch(/a\.kaku: (?:no space|permission denied)/)
        if (links.length > 0) expect(folder.read('link-0'), title).toBe(text)
        if (stderr.includes('left as it was')) expect(text, title).toBe(before)
        if (text === before || text === after) return

        // Only a file that must be written in place can be torn, and then the message names a whole copy.
        expect(links, title).not.toEqual([])
        expect(folder.read(/whole new version is (\S+)\n$/.exec(stderr)[1]), title).toBe(after)
      }
    )

    expect(failed).toContain(links.length > 0 ? 'truncateSync' : 'renameSync')
  })

  test.each([
    ['plain', []],
    ['hard-linked', ['in/a.kaku', 'out/a.html']]
  ])('a folder build whose files are %s', (_, links) => {
    const sources = {'in/a.kaku': '(image: b.png alt:)', 'in/b.png': 'new picture'}
    const old = {'out/a.html': 'old page', 'out/b.png': 'old picture'}
    const built = {'out/a.html': '<p><img src="b.png" alt="" /></p>\n', 'out/b.png': 'new picture'}
    const failed = failEach(
      failure,
      {...sources, ...old},
      links,
      'in -o out --assets',
      (folder, {status, stderr}, title) => {
        for (const [name, text] of Object.entries(sources))
          expect(folder.read(name), title).toBe(text)
        expect(readdirSync(folder.path('in'))).toEqual(['a.kaku', 'b.png'])
        if (status === 1)
          expect(stderr, title).toMatch(/in\/a\.kaku: .*(?:no space|permission denied)/)

        for (const name of Object.keys(old)) {
          const whole = status === 0 ? [built[name]] : [old[name], built[name]]
          if (whole.includes(folder.read(name))) continue

          expect(links, title).toContain(name)
          expect(folder.read(/whole new version is (\S+)\n$/.exec(stderr)[1]), title).toBe(
            built[name]
          )
        }
      }
    )

    expect(failed).toContain('copyFileSync')
  })
})
