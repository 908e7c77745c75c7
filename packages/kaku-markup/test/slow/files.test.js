import {once} from 'node:events'
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync
} from 'node:fs'
import {text} from 'node:stream/consumers'
import {expect, test} from 'vitest'
import {bin, run} from '../../../../test/support/command.js'
import {scratch} from '../../../../test/support/scratch.js'

const clean =
  '---\ntitle: Thé\n---\n# “Thé” – 3 €\n\n? a : b\n\n(details: summary: S\n+ c\n)\n\n<\nd\n>\n\n< e >\n\n(video: f)\n'
const utf16 = (source) => Buffer.from(source, 'utf16le')
const windows1252 = {'“': '\x93', '”': '\x94', '–': '\x96', '€': '\x80'}

test.each([
  ['a byte-order mark', `\ufeff${clean}`],
  ['UTF-16LE', utf16(`\ufeff${clean}`)],
  ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
  ['UTF-16 with no mark', utf16(clean), 'UTF-16LE'],
  [
    'Windows-1252',
    Buffer.from(
      clean.replace(/[“”–€]/g, (sign) => windows1252[sign]),
      'latin1'
    ),
    'Windows-1252'
  ],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
  ['trailing spaces', clean.replaceAll('\n', '  \n')],
  ['no final newline', clean.trimEnd()]
])('a file with %s', (_, content, encoding) => {
  const folder = scratch({'clean.kaku': clean, 'saved.kaku': content})
  const {stdout} = folder.kaku(['clean.kaku'])
  const flags = encoding ? ['--encoding', encoding] : []

  expect(stdout).toMatch(/^<h1 .*>“Thé” – 3 €<\/h1>/)
  expect(folder.kaku(['saved.kaku', ...flags])).toEqual({status: 0, stdout, stderr: ''})
  expect(folder.kaku(['--include', ...flags], '\ufeff(include: saved.kaku)').stdout).toContain(
    '“Thé” – 3 €'
  )
  if (!encoding) return

  const refusal = {status: 1, stdout: '', stderr: expect.stringContaining('--encoding')}
  expect(folder.kaku(['saved.kaku'])).toEqual(refusal)
  expect(folder.kaku(['--include'], '(include: saved.kaku)')).toEqual(refusal)
})

test.each([
  ['binary', Buffer.from('89504e470d0a1a0a0000000d49484452ffd8', 'hex'), 'is a binary file'],
  [
    'too large',
    'a'.repeat(5 * 1024 * 1024 + 1),
    'is larger than 5 MB; raise the limit with --max-size'
  ],
  ['too deep', `a\n${'> '.repeat(50_000)}b`, 'line 2 is nested too deep'],
  [
    'too deep in emphasis',
    `${'*'.repeat(50_000)}a${'*'.repeat(50_000)}`,
    'line 1 is nested too deep'
  ],
  ['damaged', Buffer.concat([Buffer.from('é é\n'), Buffer.from([0xe9])]), 'is not UTF-8 on line 2']
])('a file that is %s is refused, and the others are done', (_, content, reason) => {
  const folder = scratch({'in/bad.kaku': content, 'in/good.kaku': 'a', 'out/bad.html': 'earlier'})
  const {status, stderr} = folder.kaku(['in', '-o', 'out'])

  expect(status).toBe(1)
  expect(stderr).toMatch(new RegExp(`^kaku: in/bad.kaku: ${reason}.*\n$`))
  expect(folder.read('out/good.html')).toBe('<p>a</p>\n')
  expect(folder.read('out/bad.html')).toBe('earlier')
})

test('--max-size holds for standard input, and so does --encoding', () => {
  const folder = scratch()

  expect(folder.kaku(['--max-size', '0.001'], 'a'.repeat(2000)).stderr).toContain(
    '<stdin>: is larger'
  )
  expect(folder.kaku(['--encoding', 'koi8-r'], Buffer.from([0xc4, 0xc1]))).toEqual({
    status: 0,
    stdout: '<p>да</p>\n',
    stderr: ''
  })
})

test('output never overwrites an input, under any name, or another output', () => {
  const folder = scratch({'a.kaku': '*a*', 'in/b.kaku': 'first', 'in/b.md': 'second'})
  symlinkSync('a.kaku', folder.path('soft'))
  linkSync(folder.path('a.kaku'), folder.path('hard'))

  for (const output of ['a.kaku', 'soft', 'hard']) {
    expect(folder.kaku(['a.kaku', '-o', output])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('would overwrite an input')
    })
  }

  expect(folder.read('a.kaku')).toBe('*a*')
  expect(folder.kaku(['in', '-o', 'out']).stderr).toContain('is also that of in/b.kaku')
  expect(folder.read('out/b.html')).toContain('first')
})

test('--write replaces the file behind a link, with its permissions, and leaves nothing else', () => {
  const folder = scratch({'a.kaku': '__a__'})
  const {ino} = statSync(folder.path('a.kaku'))
  chmodSync(folder.path('a.kaku'), 0o640)
  symlinkSync('a.kaku', folder.path('b.kaku'))

  expect(folder.kaku(['format', '--write', 'b.kaku']).status).toBe(0)
  expect(folder.read('a.kaku')).toBe('*a*\n')
  expect(statSync(folder.path('a.kaku')).ino).not.toBe(ino)
  expect(statSync(folder.path('a.kaku')).mode & 0o777).toBe(0o640)
  expect(lstatSync(folder.path('b.kaku')).isSymbolicLink()).toBe(true)
  expect(readdirSync(folder.path())).toEqual(['a.kaku', 'b.kaku'])
})

test('--write keeps the encoding, and another hard link keeps the old text', () => {
  const folder = scratch({'a.kaku': Buffer.from('__\x93a\x94__', 'latin1')})

  linkSync(folder.path('a.kaku'), folder.path('link'))
  expect(folder.kaku(['format', '--write', '--encoding', 'windows-1252', 'a.kaku']).status).toBe(0)
  expect(readFileSync(folder.path('a.kaku'), 'latin1')).toBe('*\x93a\x94*\n')
  expect(readFileSync(folder.path('link'), 'latin1')).toBe('__\x93a\x94__')
})

test.runIf(process.getuid?.() === 0)('--write as root keeps the owner', () => {
  const folder = scratch({'a.kaku': '__a__'})

  chownSync(folder.path('a.kaku'), 1234, 1235)
  folder.kaku(['format', '--write', 'a.kaku'])
  expect(statSync(folder.path('a.kaku'))).toMatchObject({uid: 1234, gid: 1235, size: 4})
})

test('-o /dev/stdout appends where the shell does', () => {
  const folder = scratch({'a.kaku': 'a', log: 'before\n'})

  run(folder.path(), 'sh', '-c', `node "${bin}" a.kaku -o /dev/stdout >> log`)
  expect(folder.read('log')).toBe('before\n<p>a</p>\n')
})

test('a byte-order mark wins over --encoding, and U+FFFD can be typed', () => {
  expect(scratch().kaku(['--encoding', 'koi8-r'], '\ufeffé\ufffd').stdout).toBe('<p>é\ufffd</p>\n')
})

test('a closed pipe ends quietly', async () => {
  const child = scratch({'a.kaku': `${'word '.repeat(100)}\n\n`.repeat(2000)}).start('a.kaku')
  child.stdout.once('data', () => child.stdout.destroy())

  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]])
})
