import {chmodSync, existsSync, mkdirSync, symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {run} from '../support/command.js'
import {scratch} from '../support/scratch.js'
import {serverBin} from '../support/server.js'
import {snippetsOf} from '../support/snippets.js'

/** Run `drive.lua` in a neovim that is set up as the manual says, with a server on the path that is not the project's. */
function drive(folder, file, start = ['sh', '-c']) {
  const tools = scratch({
    'init.lua': snippetsOf('docs/editors.md').find(({lang}) => lang === 'lua').value,
    'kaku-language-server': `#!/bin/sh\nexec "${process.execPath}" "${serverBin}" "$@"`
  })
  const places = ['CACHE', 'DATA', 'STATE'].map((name) => `XDG_${name}_HOME=${tools.path('home')}`)
  const line = `nvim --headless -u '${tools.path('init.lua')}' ${file} -c 'luafile drive.lua' -c 'qall!'`

  chmodSync(tools.path('kaku-language-server'), 0o755)
  return run(
    folder.path(),
    'env',
    `PATH=${tools.path()}:${process.env.PATH}`,
    ...places,
    ...start,
    line
  )
}

test('in neovim, a warning appears, its fix applies, a key completes, and a link is followed', () => {
  const folder = scratch({
    'a.kaku': '😀 (imgae: a.png alt: A)\n\n(link: /a \n\n(link: b%20c.md#brew)',
    'a.png': '',
    'b c.md': '# Tea\n\n## Brew\n',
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
      vim.api.nvim_win_set_cursor(0, {5, 9})
      vim.lsp.buf.definition()
      assert(vim.wait(30000, function() return vim.fn.expand('%:t') ~= 'a.kaku' end))
      io.stdout:write(code, ' ', vim.fn.expand('%:t'), ' ', vim.fn.getline('.'))`
  })

  expect(drive(folder, 'a.kaku')).toContain('mistyped-tag b c.md ## Brew')
  expect(folder.read('a.kaku')).toBe(
    '😀 (image: a.png alt: A)\n\n(link: /a text: \n\n(link: b%20c.md#brew)\n'
  )
})

test("in neovim, the config that `package.json` names is run by the project's own server, and by no other", () => {
  const folder = scratch({
    'package.json': '{"kaku": "./kaku.config.mjs"}',
    'kaku.config.mjs': `import {writeFileSync} from 'node:fs'
      writeFileSync(new URL('ran', import.meta.url), '')
      export default {tags: {pin: {value: 'address', keys: {zoom: 'number'}, element: 'b'}}}`,
    'a.md': '(pin: /a zoon: 2)\n\n(image: /a.png)',
    'drive.lua': `
      assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end))
      for _, found in ipairs(vim.diagnostic.get(0)) do io.stdout:write(found.code, ' ') end`
  })

  mkdirSync(folder.path('node_modules/.bin'), {recursive: true})
  symlinkSync(serverBin, folder.path('node_modules/.bin/kaku-language-server'))

  expect(drive(folder, 'a.md')).toMatch(/^missing-alt .*Kaku does not run/s)
  expect(existsSync(folder.path('ran'))).toBe(false)
  expect(drive(folder, 'a.md', ['npx', '--call'])).toBe('mistyped-key missing-alt ')
})
