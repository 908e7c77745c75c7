// Documents on which the fuzzer once found a fault.
import {describe, expect, test} from 'vitest'
import {checks} from './check.js'

describe.each(['mixed', 'kaku'])('%s', (dialect) => {
  test.each([
    '[ ] (details:~\n(quote:9\nlink:))',
    '? 3: *<\n(image:6\nfigcaption:9)*',
    '+ )[(details: summary:)]()',
    '[ ] 2\n< (quote:\n) >',
    '+ ? 6: 0\n  (details:i',
    '(details:3\n< () >)',
    '(details:\n(image:\n```)',
    '(quote:\n- ](\n<\np)',
    '? <ps:(q:>: w',
    '(details:\n(quote:`)\n`',
    '+ w\n  ```\n\n\n  ```\n  <\n\n  >',
    '(details: summary:\n? `\n`: w',
    '(details: summary:\nw(quote:`\n`)',
    '? `a\n(quote:\nb` : w',
    '(quote:\nauthor:<ps:)>',
    '- ? 4: 0\n  {4\n  (details:',
    '(quote:\n<w>\nlink:',
    '? a : a\n\\? a&#xA;(details:a : a',
    '(quote:\n<h>\nt\n)',
    '+ [x] )\n  {)',
    '< [<ps:)>]() >',
    '{ )\n< 0 >\n{ }',
    '- [x] 3\n  (quote:()',
    '(video:g figcaption:4)<\rt',
    '(video:g figcaption:4)<\r\nt',
    '{>\r\n8}',
    '<\r>2\r~\r>\r+',
    '[ ] 6\r(audio:w\rfigcaption:w)',
    '(image: data:im\nage/png;base64,A)'
  ])('%j passes every check', (source) => {
    for (const check of Object.values(checks)) expect(() => check(source, {dialect})).not.toThrow()
  })
})
