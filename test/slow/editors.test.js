import {chmodSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import MarkdownIt from 'markdown-it'
import {createHighlighter} from 'shiki'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {createFolder, root, run} from '../support/command.js'
import {scratch} from '../support/scratch.js'
import {serverBin, startServer} from '../support/server.js'
import {snippetsOf} from '../support/snippets.js'

test('in neovim, a warning appears, its fix applies, and a key completes', () => {
  const folder = scratch({
    'a.kaku': '😀 (imgae: a.png alt: A)\n\n(link: /a ',
    'init.lua': snippetsOf('docs/editors.md').find(({lang}) => lang === 'lua').value,
    'kaku-language-server': `#!/bin/sh\nexec "${process.execPath}" "${serverBin}" "$@"`,
    'drive.lua': `
      local function ask(method, parameters)
        parameters.textDocument = vim.lsp.util.make_text_document_params()
        local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, parameters, 30000))
        return answer.result
      end
      local function await(count) assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == count end)) end

      await(2)
      local code = vim.diagnostic.get(0)[1].code
      local place = {line = 0, character = 5}
      vim.lsp.util.apply_workspace_edit(ask('codeAction', {range = {start = place, ['end'] = place}, context = {diagnostics = {}}})[1].edit, 'utf-16')
      await(1)
      vim.lsp.util.apply_text_edits({ask('completion', {position = {line = 2, character = 10}})[1].textEdit}, vim.api.nvim_get_current_buf(), 'utf-16')
      vim.cmd('write')
      io.stdout:write(code)`
  })
  chmodSync(folder.path('kaku-language-server'), 0o755)
  const places = ['CACHE', 'DATA', 'STATE'].map((name) => `XDG_${name}_HOME=${folder.path('home')}`)

  expect(
    run(
      folder.path(),
      'env',
      `PATH=${folder.path()}:${process.env.PATH}`,
      ...places,
      'nvim',
      '--headless',
      '-u',
      'init.lua',
      'a.kaku',
      '-c',
      'luafile drive.lua',
      '-c',
      'qall!'
    )
  ).toContain('mistyped-tag')
  expect(folder.read('a.kaku')).toBe('😀 (image: a.png alt: A)\n\n(link: /a text: \n')
})

describe('the .vsix, unpacked', () => {
  const folder = createFolder({
    'tags.mjs': "export default {tags: {kbd: {value: 'markup', element: 'kbd'}}}",
    // All that the preview needs of VS Code. The client needs more, and says so.
    'node_modules/vscode/index.js': `
      exports.window = {showErrorMessage() {}}
      exports.workspace = {workspaceFolders: [{uri: {fsPath: __dirname + '/../..'}}], getConfiguration: () => new Map([['config', 'tags.mjs']])}`
  })
  const read = (name) => JSON.parse(readFileSync(folder.path(`extension/${name}`), 'utf8'))

  beforeAll(() => {
    run(root, process.execPath, join(root, 'scripts/vsix.js'), folder.path('kaku.vsix'))
    run(folder.path(), 'unzip', '-q', 'kaku.vsix')
  })
  afterAll(folder.remove)

  test('starts its server', async () => {
    const server = await startServer(
      folder,
      {config: 'tags.mjs'},
      folder.path('extension/server.cjs')
    )
    onTestFinished(server.stop)

    expect(await server.open('a.mdx', '(image: a.png) (kdb: a)')).toMatchObject([
      {code: 'missing-alt'}
    ])
    expect(server.messages).toEqual([])
  })

  test.each([
    [true, '<kbd>b</kbd>'],
    [false, '(kbd: b)']
  ])('runs its preview plugin, with the config if trusted: %s', async (isTrusted, html) => {
    const require = createRequire(folder.path('extension/'))
    require('vscode').workspace.isTrusted = isTrusted
    const {extendMarkdownIt} = await require(read('package.json').main).activate({})

    expect(extendMarkdownIt(new MarkdownIt()).render('(link: /a) (kbd: b)')).toBe(
      `<p><a href="/a">/a</a> ${html}</p>\n`
    )
  })

  test('colours Kaku in Markdown, and neither prose nor code', async () => {
    const [kaku, injection] = read('package.json').contributes.grammars.map(({path, injectTo}) => ({
      ...read(path),
      injectTo
    }))
    const highlighter = await createHighlighter({
      langs: ['markdown', kaku, {...injection, name: 'injection'}],
      themes: ['nord']
    })
    const code =
      '(link: /a text: b) (image: NASA) `(video: a.mp4)`\n\n(details:\n\n? term : c\n\n```\n(audio: a.mp3)\n```'
    const coloured = highlighter
      .codeToTokensBase(code, {lang: 'markdown', theme: 'nord', includeExplanation: true})
      .flatMap((line) => line.flatMap((token) => token.explanation ?? []))
      .filter(({scopes}) => /^entity\..*\.kaku$/.test(scopes.at(-1).scopeName))

    expect(coloured.map(({content}) => content)).toEqual(['link', 'text', 'details', 'term'])
  })
})
