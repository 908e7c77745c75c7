// The packed extension in a real VS Code. Keys are pressed where they are the point. Elsewhere the
// test asks VS Code's own commands, which merge the answers of all extensions.
import {existsSync, readFileSync} from 'node:fs'
import {afterAll, beforeAll, beforeEach, describe, expect, test} from 'vitest'
import {createFolder} from '../support/command.js'
import {packExtension, startVsCode} from '../support/vscode.js'

const pixel =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='
const config = `import {name} from './name.cjs'
export default {tags: {
  kbd: {value: 'markup', element: name},
  boom: {value: 'string', element() { throw new Error('No luck') }}
}}`
const folder = createFolder({
  'all.code-workspace': JSON.stringify({
    folders: ['site', 'second', 'off', 'asked', 'team'].map((path) => ({path}))
  }),
  'site/plain.md':
    '# Tea\n\n> It was cold (a\n\n![A cup](cup.png)\n\n##   Brew\n\n* __Boil__\n* Pour\n\n```js\nlet a\n```\n\n[Up](./\n',
  'site/cup.png': Buffer.from(pixel, 'base64'),
  'site/notes/green tea.kaku':
    '# Green\n\nWords.\n\n## Brew it\n\n(image: ../cup.png alt: A cup)\n',
  'second/.vscode/settings.json':
    '{"kaku.config": "kaku.config.mjs", "kaku.allowDangerousProtocol": true}',
  'second/kaku.config.mjs': config,
  'second/name.cjs': "exports.name = 'var'",
  'second/a.md': '# Keys\n\n(kbd: A) (link: javascript:go text: Go)\n',
  'team/package.json': '{"kaku": "./kaku.config.mjs"}',
  'team/kaku.config.mjs':
    "export default {tags: {pin: {value: 'markup', keys: {at: 'string'}, element: 'mark'}}}",
  'team/docs/a.md': '# Team\n\n(pin: a at: b) (pin: c at: d at: e) (image: /a.png)\n',
  'off/.vscode/settings.json': '{"kaku.markdown": false}',
  'asked/.vscode/settings.json': '{"[markdown]": {"editor.defaultFormatter": "kaku.vscode-kaku"}}'
})
const vsix = folder.path('kaku.vsix')
const eventually = (get) => expect.poll(get, {timeout: 30_000, interval: 150})
let code

beforeAll(() => packExtension(vsix))
afterAll(folder.remove)

/** Run the tests of a group in a VS Code of their own, each with no editor open. */
function useVsCode(options) {
  beforeAll(async () => {
    code = await startVsCode(folder.path('all.code-workspace'), options)
    return code.stop
  })
  beforeEach(async () => {
    await code.page.keyboard.press('Escape')
    await command('workbench.action.files.saveAll')
    await command('workbench.action.closeAllEditors')
  })
}

function command(name, ...values) {
  return code.call(
    async ({commands}, ...all) => void (await commands.executeCommand(...all)),
    name,
    ...values
  )
}

/** Open a file, written first if `text` is given, with the cursor at its end. */
async function open(name, text) {
  if (text !== undefined) folder.write(name, text)

  await code.call(async ({Range, Uri, window, workspace}, path) => {
    const document = await workspace.openTextDocument(Uri.file(path))
    const end = document.positionAt(document.getText().length)
    await window.showTextDocument(document, {selection: new Range(end, end)})
  }, folder.path(name))
  await code.page.locator(`.monaco-editor.focused[data-uri$="${encodeURI(name)}"]`).waitFor()
}

const textOf = (name) =>
  code.call(
    async ({Uri, workspace}, path) => (await workspace.openTextDocument(Uri.file(path))).getText(),
    folder.path(name)
  )

const warningsOf = (name) =>
  code.call(
    ({languages, Uri}, path) =>
      languages
        .getDiagnostics(Uri.file(path))
        .map(({code, range}) => `${range.start.line}:${code}`),
    folder.path(name)
  )

const htmlOf = (name) =>
  code.call(
    async ({commands, Uri, workspace}, path) =>
      commands.executeCommand(
        'markdown.api.render',
        await workspace.openTextDocument(Uri.file(path))
      ),
    folder.path(name)
  )

/** The merged answer of all providers of a kind, such as `DocumentSymbol`, with only one field of each item. */
const provided = (kind, name, field, ...values) =>
  code.call(
    async ({commands, Uri}, kind, path, field, values) =>
      (
        await commands.executeCommand(`vscode.execute${kind}Provider`, Uri.file(path), ...values)
      )?.map((item) => item[field]) ?? [],
    kind,
    folder.path(name),
    field,
    values
  )

const formatting = (name) =>
  provided('FormatDocument', name, 'newText', {tabSize: 2, insertSpaces: true})

/** The labels that are offered at the end of a line, after a typed character. */
const offered = (name, line, trigger) =>
  code.call(
    async ({commands, Uri, workspace}, path, line, trigger) => {
      const {uri, lineAt} = await workspace.openTextDocument(Uri.file(path))
      const list = await commands.executeCommand(
        'vscode.executeCompletionItemProvider',
        uri,
        lineAt(line).range.end,
        trigger
      )
      return list.items.map(({label}) => label.label ?? label).sort()
    },
    folder.path(name),
    line,
    trigger
  )

/** Wait until the server answers, so that silence after that means something. */
async function serverIsUp() {
  await open('site/up.kaku', '(image: cup.png)')
  await eventually(() => warningsOf('site/up.kaku')).toEqual(['0:missing-alt'])
}

/** The frame of the preview that shows some words. */
async function previewWith(words) {
  let found

  await eventually(async () => {
    for (const frame of code.page.frames()) {
      const body = frame.locator('.vscode-body', {hasText: words})
      if (await body.isVisible().catch(() => false)) found = frame
    }

    return !!found
  }).toBe(true)
  return found
}

async function pressPreviewKeys() {
  await code.page.keyboard.press('Control+K')
  await code.page.keyboard.press('V')
}

/** Type some text, and accept the suggestion that is then selected, which must be `label`. */
async function choose(typed, label) {
  await code.page.keyboard.type(typed)
  await code.page
    .locator('.suggest-widget.visible .monaco-list-row.focused', {hasText: label})
    .waitFor()
  await code.page.keyboard.press('Enter')
}

/** All that a user sees of a Markdown file with no Kaku. */
async function observePlainMarkdown() {
  const name = 'site/plain.md'

  await open(name)
  await eventually(() => provided('DocumentSymbol', name, 'name')).not.toEqual([])

  const answers = {
    html: await htmlOf(name),
    outline: await provided('DocumentSymbol', name, 'name'),
    folds: await provided('FoldingRange', name, 'end'),
    links: await provided('Link', name, 'range'),
    formatting: await formatting(name),
    warnings: await warningsOf(name),
    offers: [await offered(name, 2, '('), await offered(name, 2, ' '), await offered(name, 15, '/')]
  }

  await pressPreviewKeys()
  const preview = await previewWith('It was cold')
  await preview.waitForFunction(() => document.querySelector('img')?.naturalWidth > 0)

  const styles = await preview.$$eval('.markdown-body *', (elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element)
      const looks = [...style].filter((name) =>
        /^(?:border|margin|padding|font|color|background|overflow)/.test(name)
      )
      return `${element.tagName} ${looks.map((name) => style.getPropertyValue(name))}`
    })
  )

  return {...answers, styles}
}

let withoutKaku

describe('without the extension', () => {
  useVsCode({})

  test('Markdown is observed, to compare', async () => {
    withoutKaku = await observePlainMarkdown()
    expect(withoutKaku.outline).toEqual(['# Tea'])
  })
})

describe('with the extension', () => {
  useVsCode({vsix, settings: {'files.refactoring.autoSave': true}})

  test('Markdown with no Kaku previews, completes, outlines, folds and formats as without it', async () => {
    await eventually(() =>
      code.call(({extensions}) => extensions.getExtension('kaku.vscode-kaku').isActive)
    ).toBe(true)
    await open('second/a.md')
    await eventually(() =>
      provided('Hover', 'second/a.md', 'range', {line: 2, character: 2})
    ).toHaveLength(1)

    expect(await observePlainMarkdown()).toEqual(withoutKaku)
  })

  test('the preview has the generated words, and styles Kaku', async () => {
    await open(
      'site/quote.md',
      '(quote: Hi author: Anon source: Book)\n\n< Careful >\n\n*Soft*\n\n(tip:\n    Warm it.\n)'
    )
    await pressPreviewKeys()
    const preview = await previewWith('Careful')

    expect(await preview.textContent('figcaption')).toBe('— Anon, Book')
    expect(await preview.textContent('em')).toBe('Soft')
    expect(await preview.textContent('.kaku-tip > p')).toBe('Warm it.')
    expect(await preview.$eval('aside', (aside) => getComputedStyle(aside).paddingLeft)).not.toBe(
      '0px'
    )
  })

  test('.kaku has the preview button, in its own dialect, and scrolls both ways', async () => {
    const lines = Array.from({length: 150}, (_, index) => `Line ${index}`)
    await open('site/long.kaku', `*Loud*\n\n[@] Brew\n\n${lines.join('\n\n')}`)
    await command('cursorTop')
    await code.page.getByRole('button', {name: /Open Preview to the Side/}).click()
    const preview = await previewWith('Loud')
    const topLine = () =>
      code.call(({window}) => window.visibleTextEditors[0].visibleRanges[0].start.line)
    const offsetOf = (line) =>
      preview.$eval(`p[data-line="${line}"]`, (p) => Math.abs(p.getBoundingClientRect().top))

    expect(await preview.textContent('strong')).toBe('Loud')

    // Each side ignores the other for a moment after it has moved, so both are moved until they meet.
    let turn = 0
    await eventually(async () => {
      const offset = await offsetOf(200)
      await code.call(
        ({Range, window}, line) =>
          window.visibleTextEditors[0].revealRange(new Range(line, 0, line, 0), 3),
        200 + (turn++ % 2)
      )
      return offset
    }).toBeLessThan(150)

    await eventually(async () => {
      const line = await topLine()
      await preview.$eval(`p[data-line="${60 + (turn++ % 2) * 2}"]`, (p) => p.scrollIntoView())
      return Math.abs(line - 60)
    }).toBeLessThan(10)
  })

  test.each([
    ['ctrl+k v', pressPreviewKeys],
    ['ctrl+shift+v', () => code.page.keyboard.press('Control+Shift+V')]
  ])('%s previews a .kaku file', async (keys, press) => {
    await open(`site/${keys.length}.kaku`, `*Keys ${keys}*`)
    await press()
    expect(await (await previewWith(keys)).textContent('strong')).toBe(`Keys ${keys}`)
  })

  test.each([
    ['prose.kaku', 'I drank the'],
    ['aside.kaku', 'It was cold (a'],
    ['aside.md', 'It was cold (a'],
    ['credit.md', 'A comet (image: NASA a']
  ])('in %s, Enter after %j ends the line', async (file, typed) => {
    const name = `site/${file}`
    await serverIsUp()
    await open(name, 'A theory. (link: /a)\n\n')

    for (const key of typed) {
      await code.page.keyboard.type(key)
      // The server answers in order, so any list for this key has come by then.
      await provided('Hover', name, 'range', {line: 0, character: 12})
    }

    expect(await code.page.locator('.suggest-widget.visible').count()).toBe(0)
    await code.page.keyboard.press('Enter')
    await eventually(() => textOf(name)).toContain(`\n${typed}\n`)
  })

  test('.kaku wraps, and marks neither an apostrophe nor the `)` of a number', async () => {
    await open(
      'site/wrap.kaku',
      `1) It’s (link: /a text: a)\n\n${'word '.repeat(80)}\n\n(image: cup.png)`
    )
    await code.page.locator('.squiggly-warning').waitFor()

    expect(await code.page.locator('.view-line', {hasText: 'word'}).count()).toBeGreaterThan(1)
    expect(await code.page.locator('.unicode-highlight, .unexpected-closing-bracket').count()).toBe(
      0
    )
  })

  test('code in fences, and the marks of lists and asides, have colours', async () => {
    const fences =
      '```js\nconst a\n```\n\n- ```python\n  lambda b\n  ```\n\n> ```js\n> typeof c\n> ```'
    await open('site/colours.kaku', `+ Boil\n\n? Tea : hot\n\n< Careful >\n\n${fences}\n\nplain`)
    await command('cursorTop')
    const colourOf = (text) =>
      code.page
        .locator('.view-line span span', {hasText: text})
        .first()
        .evaluate((span) => getComputedStyle(span).color)

    for (const text of ['const', 'lambda', 'typeof', '+', '?', '<'])
      await eventually(async () => (await colourOf(text)) !== (await colourOf('plain'))).toBe(true)

    // A fence with no language's colours has one token on each line.
    for (const word of ['const', 'lambda', 'typeof'])
      expect(
        await code.page.locator('.view-line span span').getByText(word, {exact: true}).count()
      ).toBe(1)
  })

  test('a tag name leads on to its paths, anchors and keys, by keyboard', async () => {
    await serverIsUp()
    await open('site/write.kaku', '')
    await choose('(li', 'link')
    await choose('no', 'notes/')
    await choose('', 'green tea.kaku')
    await choose('#br', 'brew-it')
    await choose(' te', 'text')
    await code.page.keyboard.type('Brew')

    await eventually(() => textOf('site/write.kaku')).toBe(
      '(link: notes/green%20tea.kaku#brew-it text: Brew)'
    )
  })

  test.each([
    [
      'a click',
      'click.md',
      () =>
        code.page
          .locator('.detected-link')
          .first()
          .click({modifiers: ['Control']})
    ],
    ['go to definition', 'go.kaku', () => code.page.keyboard.press('F12')]
  ])('%s reaches the heading of a link', async (_, file, follow) => {
    await open(`site/${file}`, '(link: notes/green%20tea#brew-it text: Brew)')
    await code.page.locator('.detected-link').first().waitFor()
    await command('cursorHome')
    await command('cursorMove', {to: 'right', value: 10})
    await follow()

    await eventually(() =>
      code.call(
        ({window: {activeTextEditor: editor}}) =>
          `${editor?.document.fileName}:${editor?.selection.active.line}`
      )
    ).toBe(`${folder.path('site/notes/green tea.kaku')}:4`)
  })

  test('a missing file is a warning until it appears', async () => {
    await open('site/missing.kaku', '(image: late.png alt: A)\n\n[A](#nowhere)')
    await eventually(() => warningsOf('site/missing.kaku')).toEqual([
      '0:missing-file',
      '2:missing-anchor'
    ])
    folder.write('site/late.png', '')
    await eventually(() => warningsOf('site/missing.kaku')).toEqual(['2:missing-anchor'])
  })

  test('moving a file updates the addresses to it and in it', async () => {
    await serverIsUp()
    folder.write('site/old.kaku', '(image: cup.png alt: A)')
    folder.write('second/far.md', '(link: ../site/old.kaku text: Old)')
    await code.call(
      ({Uri, WorkspaceEdit, workspace}, ...paths) => {
        const edit = new WorkspaceEdit()
        edit.renameFile(...paths.map((path) => Uri.file(path)))
        void workspace.applyEdit(edit)
      },
      folder.path('site/old.kaku'),
      folder.path('site/notes/new.kaku')
    )
    await code.page.getByRole('button', {name: 'OK', exact: true}).click()

    await eventually(() => textOf('second/far.md')).toBe('(link: ../site/notes/new.kaku text: Old)')
    await eventually(() => existsSync(folder.path('site/notes/new.kaku'))).toBe(true)
    await eventually(() => textOf('site/notes/new.kaku')).toBe('(image: ../cup.png alt: A)')
  })

  test('.kaku has an outline, folds and formats', async () => {
    await open('site/fold.kaku', '# A\n\n* a\n* b\n\n(details: summary: B\nc\n)\n')

    await eventually(() => provided('DocumentSymbol', 'site/fold.kaku', 'name')).toEqual(['A'])
    expect(await provided('FoldingRange', 'site/fold.kaku', 'start')).toEqual([0, 2, 5])
    expect(await formatting('site/fold.kaku')).toEqual(['-', '-'])
  })

  test('Markdown with Kaku has one outline, and is formatted only where we are asked', async () => {
    await serverIsUp()
    for (const name of ['site/tag.md', 'asked/tag.md'])
      await open(name, '# A\n\n(link:  /a text: b)\n')

    await eventually(() => provided('DocumentSymbol', 'site/tag.md', 'name')).toEqual(['# A'])
    expect(await formatting('site/tag.md')).toEqual([])
    await command('editor.action.formatDocument')
    await eventually(() => textOf('asked/tag.md')).toBe('# A\n\n(link: /a text: b)\n')
  })

  test("one setting turns Kaku off for a folder's Markdown, and not for its .kaku files", async () => {
    for (const name of ['off/a.md', 'off/a.kaku']) await open(name, '(image: /a.png)')

    await eventually(() => warningsOf('off/a.kaku')).toEqual(['0:missing-alt'])
    expect(await warningsOf('off/a.md')).toEqual([])
    expect(await htmlOf('off/a.md')).toContain('(image: /a.png)')
    expect(await htmlOf('off/a.kaku')).toContain('<img')
  })

  test('.mdx gets warnings', async () => {
    await open('site/a.mdx', '# A {#a}\n\n(image: cup.png)')
    await eventually(() => warningsOf('site/a.mdx')).toEqual(['2:missing-alt'])
  })

  test('an element that throws is a warning at its tag, and breaks nothing', async () => {
    await open('second/boom.md', '# Boom\n\n(boom: kept) (kbd: B)')

    await eventually(() => warningsOf('second/boom.md')).toEqual(['2:failed-element'])
    expect(await htmlOf('second/boom.md')).toMatch(/No luck.*>kept<.*>B</)
    await eventually(() => provided('DocumentSymbol', 'second/boom.md', 'name')).toEqual(['# Boom'])
  })

  test("a second folder's settings count there, and so does a saved change to its config", async () => {
    await open('site/kbd.md', '(kbd: A) (link: javascript:go text: Go)')
    await eventually(() => warningsOf('site/kbd.md')).toEqual(['0:unsafe-address'])
    expect(await htmlOf('site/kbd.md')).toMatch(/<kbd[^>]*>A<\/kbd> <a href=""/)

    await open('second/a.md')
    await pressPreviewKeys()
    await (await previewWith('Keys')).locator('var').waitFor()
    expect(await htmlOf('second/a.md')).toContain('href="javascript:go"')
    expect(await warningsOf('second/a.md')).toEqual([])

    folder.write('second/name.cjs', "exports.name = 'samp'")
    await eventually(() => htmlOf('second/a.md')).toContain('<samp')

    folder.write(
      'second/kaku.config.mjs',
      config.replace(
        'element: name',
        "bare: () => true, keys: {os: {kind: 'string', required: true}}, element: () => ({tagName: 'b', properties: {}, children: ['Saved']})"
      )
    )
    await eventually(() => warningsOf('second/a.md')).toEqual(['2:missing-os'])
    await previewWith('Saved')
    folder.write('second/kaku.config.mjs', config)
  })

  test("a site's own tag works with nothing but the line in `package.json`", async () => {
    await open('team/docs/a.md')
    await eventually(() => warningsOf('team/docs/a.md')).toEqual([
      '2:repeated-key',
      '2:missing-alt'
    ])
    await pressPreviewKeys()
    await (await previewWith('Team')).locator('mark[at=b]').waitFor()
  })

  test.each([
    ['paste', 'cup.png', 'image/png', 'cup-1.png', '(image: cup-1.png alt: )'],
    ['paste', 'rain.ogg', 'audio/ogg', 'rain.ogg', '(audio: rain.ogg)'],
    ['drop', 'my steam.webm', 'video/webm', 'my steam.webm', '(video: my%20steam.webm)']
  ])('a %s of %s saves it and writes its tag', async (type, name, mime, saved, tag) => {
    const page = `site/${mime.slice(0, 5)}.kaku`
    await open(page, '')
    await code.page.evaluate(
      ([type, name, mime]) => {
        const data = new DataTransfer()
        const line = document.querySelector('.monaco-editor.focused .view-line')
        const {x, y} = line.getBoundingClientRect()
        const event = {bubbles: true, cancelable: true}

        data.items.add(new File(['bytes'], name, {type: mime}))
        if (type === 'paste')
          document.activeElement.dispatchEvent(
            new ClipboardEvent(type, {...event, clipboardData: data})
          )
        else
          line.dispatchEvent(
            new DragEvent(type, {
              ...event,
              dataTransfer: data,
              shiftKey: true,
              clientX: x + 2,
              clientY: y + 2
            })
          )
      },
      [type, name, mime]
    )

    await eventually(() => textOf(page)).toBe(tag)
    await eventually(
      () => existsSync(folder.path(`site/${saved}`)) && folder.read(`site/${saved}`)
    ).toBe('bytes')
    expect(readFileSync(folder.path('site/cup.png'), 'base64')).toBe(pixel)
  })
})

describe('in a workspace that is not trusted', () => {
  useVsCode({vsix, isTrusted: false})

  test('Kaku works, with no config and no unsafe address', async () => {
    await open('second/a.md')

    await eventually(() => warningsOf('second/a.md')).toEqual(['2:unsafe-address'])
    expect(await htmlOf('second/a.md')).toMatch(/<kbd[^>]*>A<\/kbd> <a href=""/)
  })

  test('the config that `package.json` names is not run', async () => {
    await open('team/docs/a.md')

    await eventually(() => warningsOf('team/docs/a.md')).toEqual(['2:missing-alt'])
    expect(await htmlOf('team/docs/a.md')).toContain('(pin: a at: b)')
  })
})
