// The elements of asides, definition lists and task lists. Those of tags are in `tags/built-in.ts`.
import type {Element, Labels, Settings, TaskState} from '../types.js'
import {addClasses} from './classes.js'
import {firstValue, h} from './h.js'

const listTagNames = {
  kakuDefinitionDescription: 'dd',
  kakuDefinitionList: 'dl',
  kakuDefinitionTerm: 'dt',
  kakuTaskList: 'ul'
} as const

/** A construct that is no tag, by the type of its micromark token, which is that of its mdast node. */
export type ConstructType = keyof typeof listTagNames | 'kakuAside' | 'kakuTask'

/** Every type that `describeConstruct` takes. */
export const constructTypes = [
  'kakuAside',
  'kakuTask',
  ...Object.keys(listTagNames)
] as ReadonlyArray<ConstructType>

/** What starts a task in each state. */
export const taskMarks: Readonly<Record<TaskState, string>> = {
  open: '[ ]',
  ongoing: '[@]',
  paused: '[~]',
  completed: '[x]'
}

/**
 * Describe a construct that is no tag.
 *
 * @param state Only read for a task.
 * @returns A new element, whose last child is the slot for the construct's content.
 */
export function describeConstruct(
  type: ConstructType,
  {labels, classes}: Settings,
  state: TaskState = 'open'
): Element {
  const element =
    type === 'kakuAside'
      ? describeAside(labels)
      : type === 'kakuTask'
        ? describeTask(state, labels)
        : h(listTagNames[type], {}, firstValue)

  if (!classes) return element
  return addClasses(element, type === 'kakuTask' ? ['task', `task-${state}`] : undefined)
}

/** The `aside` element: its label, unless that is empty, and the slot for its content. */
function describeAside(labels: Labels): Element {
  return h('aside', {}, labels.aside && h('p', {}, labels.aside), firstValue)
}

/** The `li` element of a task: its mark, its state for screen readers, and the slot for its text. */
function describeTask(state: TaskState, labels: Labels): Element {
  const label = `task${state.charAt(0).toUpperCase()}${state.slice(1)}` as keyof Labels

  return h(
    'li',
    {},
    h('code', {ariaHidden: 'true'}, taskMarks[state]),
    h('span', {className: ['visually-hidden']}, labels[label]),
    ' ',
    firstValue
  )
}
