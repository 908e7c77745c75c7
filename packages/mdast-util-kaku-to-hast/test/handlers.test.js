import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import {expect, test} from 'vitest'
import {parse} from '../../../test/support/paths.js'

const convert = (node, options) => toHast(node, {handlers: kakuHandlers(options)})

test('fields win over what was worked out when parsing, and added attributes stay', () => {
  const hProperties = {controls: true, src: 'old.mp4', type: 'video/mp4', className: ['wide']}
  const video = {
    type: 'kakuVideo',
    url: 'new.webm',
    attributes: {autoplay: true},
    data: {hProperties},
    children: []
  }
  const {properties} = convert(video)

  expect(properties).toMatchObject({
    src: 'new.webm',
    type: 'video/webm',
    muted: true,
    className: ['wide']
  })
  expect(properties).not.toHaveProperty('controls')
})

test('an address that a plugin has changed is checked', () => {
  const link = {type: 'link', url: 'javascript:a', data: {kaku: {name: 'link'}}, children: []}

  expect(convert(link).properties.href).toBe('')
  expect(convert(link, {allowDangerousProtocol: true}).properties.href).toBe('javascript:a')
})

test('a tag that is not declared is an error', () => {
  expect(() => convert({type: 'kakuTag', name: 'x', children: []})).toThrow('Cannot render `x`')
})

test('kakuHandlers follows a changed state, and keeps the classes of other plugins', () => {
  const options = {dialect: 'kaku', classes: true}
  const [task] = parse('[ ] a', options).children[0].children

  task.state = 'completed'
  task.data.hProperties.className.push('wide')
  expect(toHast(task, {handlers: kakuHandlers(options)}).properties.className).toEqual([
    'kaku-task',
    'kaku-task-completed',
    'wide'
  ])
})

test('a function for `labels` is asked for each file', () => {
  const handlers = kakuHandlers({labels: ({path}) => ({aside: path})})
  const labelIn = (path) =>
    toHast(parse('< a >').children[0], {handlers, file: {path, value: ''}}).children.find(
      ({tagName}) => tagName === 'p'
    ).children[0].value

  expect(['a.md', 'b.md'].map(labelIn)).toEqual(['a.md', 'b.md'])
})

test('a figure whose image a plugin has removed keeps its caption', () => {
  const [figure] = parse('(image: a.png alt: A figcaption: B)').children

  figure.children.shift()
  expect(convert(figure)).toMatchObject({
    tagName: 'figure',
    children: [{tagName: 'figcaption', children: [{value: 'B'}]}]
  })
})
