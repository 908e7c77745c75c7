// No regular expression of the source is slow on any text that it can get.
import {check} from 'recheck'
import {expect, test} from 'vitest'
import {bounded} from '../patterns/bounded.js'
import {root, run} from '../support/command.js'

// Under this condition each source file is a module of its own.
const collected = run(
  root,
  process.execPath,
  '--conditions=development',
  'test/patterns/collect.js'
)
const {patterns, unreached} = JSON.parse(collected)
// With no limit on time, the result does not depend on how busy the machine is.
const limits = {
  timeout: null,
  seedingTimeout: null,
  incubationTimeout: null,
  attackTimeout: null,
  randomSeed: 1
}

async function growthOf({source, flags}) {
  const {status, complexity, error} = await check(source, flags, limits)
  return status === 'safe' ? 'linear' : (complexity?.degree ?? complexity?.type ?? error.kind)
}

const isListedAs = ({file, source}, [name, start]) => name === file && source.startsWith(start)

test('each `new RegExp` is run by test/patterns/exercise.js, so that its pattern is known', () => {
  expect(unreached).toEqual([])
  expect(patterns.length).toBeGreaterThan(600)
})

test('each listed pattern is in the source', () => {
  expect(bounded.filter((row) => !patterns.some((pattern) => isListedAs(pattern, row)))).toEqual([])
})

test('recheck tells a slow pattern', async () => {
  expect(await Promise.all([/^(?:a+)+$/, /a+$/, /^a+$/].map(growthOf))).toEqual([
    'exponential',
    2,
    'linear'
  ])
})

test('each pattern is linear, or is quadratic and listed as bounded', async () => {
  const found = []

  for (const pattern of patterns) {
    const {file, source} = pattern
    const growth = await growthOf(pattern)
    const listed = bounded.some((row) => isListedAs(pattern, row))

    if (growth !== 'linear' && !(growth === 2 && listed)) found.push([file, source, growth])
  }

  expect(found).toEqual([])
}, 1_200_000)
