import {resolveSettings, warningsAt} from 'kaku-language'
import {expect, test} from 'vitest'

test('`< a>` is a typo only at the start of a line, and only if asides are on', () => {
  const line = '< Warm the cups>'
  const count = (source, options) =>
    warningsAt(source, source.indexOf('<'), resolveSettings(options)).length

  expect([count(line), count(`a ${line}`), count(line, {disable: ['aside']})]).toEqual([1, 0, 0])
})
