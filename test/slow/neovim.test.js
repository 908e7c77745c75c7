import {chmodSync} from 'node:fs'
import {expect, test} from 'vitest'
import {run} from '../support/command.js'
import {scratch} from '../support/scratch.js'
import {serverBin} from '../support/server.js'
import {snippetsOf} from '../support/snippets.js'

test('in neovim, a warning appears, its fix applies, a key completes, and a link is followed', () => {
  const folder = scratch({
    'a.kaku': '😀 (imgae: a.png alt: A)\n\n(link: /a \n\n(link: b%20c.md#brew)',
    'a.png': '',
    'b c.md': '# Tea\n\n## Brew\n',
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
      vim.api.nvim_win_set_cursor(0, {5, 9})
      vim.lsp.buf.definition()
      assert(vim.wait(30000, function() return vim.fn.expand('%:t') ~= 'a.kaku' end))
      io.stdout:write(code, ' ', vim.fn.expand('%:t'), ' ', vim.fn.getline('.'))`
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
  ).toContain('mistyped-tag b c.md ## Brew')
  expect(folder.read('a.kaku')).toBe(
    '😀 (image: a.png alt: A)\n\n(link: /a text: \n\n(link: b%20c.md#brew)\n'
  )
})
