import fs from 'node:fs'
import path from 'node:path'
import {objectionToPublishing, projectAround} from 'kaku-language'
import {expect, test} from 'vitest'
import {scratch} from '../../../test/support/scratch.js'

const disk = {fs, path}

test.each([
  [{'a/site/package.json': '{}', 'a/package.json': '{}'}, 'a/site'],
  [{'a/site/package.json': '{}', 'a/package.json': '{"workspaces": ["site"]}'}, 'a'],
  [{'a/site/package.json': '{}', 'a/pnpm-workspace.yaml': ''}, 'a'],
  [{'a/package.json': '{}'}, 'a']
])('with %j, the project is %s', (files, project) => {
  const folder = scratch(files)
  expect(projectAround(folder.path('a/site/docs'), disk)).toBe(folder.path(project))
})

test.each([
  ['a/b.zip', 'file', undefined],
  ['a..b/..c.zip', 'file', 'a dot hides'],
  ['a.MKV', 'media', undefined],
  ['a.vtt', 'media', 'video or audio'],
  ['a.mp4', 'poster', 'an image'],
  ['a.mp4', 'track', 'subtitles'],
  ['../.site2/a.mp4', 'media', 'outside']
])('%s as %s, in a project whose own name is hidden', (name, use, objection) => {
  const root = scratch().path('.site')
  expect(objectionToPublishing(path.join(root, name), use, root, disk)).toEqual(
    objection && expect.stringContaining(objection)
  )
})
