import {raw} from 'hast-util-raw'
import {sanitize} from 'hast-util-sanitize'
import {toHtml} from 'hast-util-to-html'
import {kakuEmbedSchema, kakuHandlers, kakuSchema} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import {expect, test} from 'vitest'
import {cases} from '../../../test/support/cases.js'
import {everyReadyTag, readyNames} from '../../../test/support/constructs.js'
import {normalize} from '../../../test/support/html.js'
import {parse, paths} from '../../../test/support/paths.js'

const except = (...names) => cases.filter(({name}) => !names.includes(name))

function sanitized(source, options, schema = kakuSchema) {
  const tree = toHast(parse(source, options), {
    allowDangerousHtml: true,
    handlers: kakuHandlers(options)
  })
  return normalize(toHtml(sanitize(raw(tree), schema)))
}

// The default schema stops these schemes, so ours does.
test.each(except('dangerous protocols allowed', 'other schemes', 'data image'))(
  '$title',
  ({input, html, options}) => {
    expect(sanitized(input, options)).toBe(normalize(html))
  }
)

test.each([
  [
    '<video src="javascript:a" onplay="b" poster="javascript:c" style="d" class="e" preload="auto"></video>',
    '<p><video class=""></video></p>'
  ],
  [
    '<aside class="a" onclick="b"><script>c</script><iframe src="d"></iframe></aside>',
    '<aside class=""></aside>'
  ],
  ['<span class="a" aria-hidden="true">b</span>', '<p><span class="">b</span></p>'],
  ['(link: gemini://a text: b)', '<p><a>b</a></p>']
])('stops %s', (source, html) => {
  expect(sanitized(source)).toBe(normalize(html))
})

test('kakuSchema keeps all but the frames, and kakuEmbedSchema those of two hosts', () => {
  const source = everyReadyTag.replace(/ or \(tel:.*\)/, '')
  const options = {enable: readyNames, classes: true}
  const whole = normalize(paths.remarkKaku(source, options))
  const frames = '<iframe src="https://player.vimeo.com.a.example/video/1" srcdoc="a"></iframe>'

  expect(sanitized(source, options, kakuEmbedSchema)).toBe(whole)
  expect(sanitized(source, options)).toBe(whole.replace(/<iframe.*?<\/iframe>/g, ''))
  expect(sanitized(frames, options, kakuEmbedSchema)).toBe('<iframe></iframe>')
})
