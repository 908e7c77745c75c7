import {resolveSettings, warningsAt} from 'kaku-language'
import {expect, test} from 'vitest'

test.each([
  ['< Warm the cups>', '<', 'aside'],
  ['? 煎茶：緑茶', '?', 'definitionList']
])(
  '%j is a typo only at the start of a line, and only if that syntax is on',
  (line, sign, name) => {
    const count = (source, options) =>
      warningsAt(source, source.indexOf(sign), resolveSettings(options)).length

    expect([count(line), count(`a ${line}`), count(line, {disable: [name]})]).toEqual([1, 0, 0])
  }
)
