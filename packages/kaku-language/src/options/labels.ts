import type {Labels, Options, PageFacts} from '../types.js'
import {expect, expectFields} from './validate.js'

const defaultLabels: Labels = {
  aside: 'Side note',
  details: 'Details',
  taskOpen: 'Open task',
  taskOngoing: 'Ongoing task',
  taskPaused: 'Paused task',
  taskCompleted: 'Completed task'
}

const calloutLabels = ['note', 'tip', 'important', 'warning', 'caution', 'info', 'danger']

/** Throw a `TypeError` unless these are known labels, each a string. */
export function expectLabels(labels: unknown): void {
  expect(!(labels instanceof Promise), 'the function for `labels`', 'synchronous')
  expectFields(
    'label',
    labels,
    Object.fromEntries(
      [...Object.keys(defaultLabels), ...calloutLabels].map((name) => [name, 'string'])
    )
  )
}

/** The labels of a page: those that the option gives, over the defaults. With no page, a function is not called. */
export function labelsOf(option: Options['labels'], page?: PageFacts): Labels {
  const given = typeof option === 'function' ? page && option(page) : option

  if (given && given !== option) expectLabels(given)

  return withDefaultLabels(given)
}

/** Labels over the defaults, with no checks. If `given` is a function, only the defaults. */
export function withDefaultLabels(given: Options['labels']): Labels {
  const own = Object.entries(given ?? {}).filter(([, label]) => typeof label === 'string')
  return {...defaultLabels, ...Object.fromEntries(own)}
}

/** The options for one page: if `labels` is a function, with what that gives. */
export function optionsForPage<Given extends Options>(
  options: Given | null | undefined,
  {path, lang}: Partial<PageFacts> = {}
): Given {
  return typeof options?.labels === 'function'
    ? {...options, labels: labelsOf(options.labels, {path, lang})}
    : (options ?? ({} as Given))
}
