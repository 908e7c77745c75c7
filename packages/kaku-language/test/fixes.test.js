// A fix is certain, and a guess is a suggestion.
import {describe, expect, test} from 'vitest'
import {certainFixes, guesses, rightAsTyped, tags} from '../../../test/examples/fixes.js'
import {readyNames} from '../../../test/support/constructs.js'
import {warnings} from '../../../test/support/paths.js'

describe.each(['mixed', 'kaku'])('in %s', (dialect) => {
  const options = {dialect, tags, extras: true, enable: readyNames}

  test.each(rightAsTyped)('%j is right as typed', (source) => {
    expect(warnings(source, options)).toEqual([])
  })

  test.each(guesses)('%j has no fix', (source, suggestion) => {
    expect(
      warnings(source, options).map((message) => [message.expected, message.suggestion])
    ).toEqual([[undefined, suggestion]])
  })

  test.each(certainFixes)('%j has a fix', (source, fixed) => {
    const [{place, expected, suggestion}] = warnings(source, options)

    expect(source.slice(0, place.start.offset) + expected + source.slice(place.end.offset)).toBe(
      fixed
    )
    expect(suggestion).toBeUndefined()
  })
})
