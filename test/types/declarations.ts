// The types of `element` follow the declaration. `tsc` is the test.
import {defineTag, h, type Options} from 'remark-kaku'
import {callout, note, youtube} from 'remark-kaku/tags'

export const badge = defineTag({
  value: {kind: 'string', oneOf: ['new', 'old']},
  keys: {tone: {kind: 'string', oneOf: ['info', 'warn'], default: 'info'}, since: 'string'},
  element(age, {tone, since}) {
    const known: ['new' | 'old', 'info' | 'warn'] = [age, tone]
    // @ts-expect-error A key with no default may be missing.
    const year: string = since
    return h('b', {className: known}, year)
  }
})

export const renamed = {hint: note, clip: {...youtube, description: 'A clip.'}}

export const grid = defineTag({
  value: 'number',
  keys: {stagger: 'boolean', gap: {kind: 'number', default: 0, prop: 'rowGap'}},
  element(columns, {stagger, gap}) {
    const known: [number, number, boolean | undefined] = [columns, gap, stagger]
    return h('div', {title: known.join()})
  }
})

export const example = callout({label: 'Example'})
export const all: Options = {tags: {example, note, youtube}}
