import {kakuHandlers} from 'mdast-util-kaku-to-hast'
import {toHast} from 'mdast-util-to-hast'
import {expect, test} from 'vitest'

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
