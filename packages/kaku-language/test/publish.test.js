import fs from 'node:fs'
import path from 'node:path'
import {objectionToPublishing, projectAround} from 'kaku-language'
import {expect, test} from 'vitest'
import {scratch} from '../../../test/support/scratch.js'
import {mediaToPublish} from '../dist/hosts/publish-media.js'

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
  ['a.json', 'page', 'a page'],
  ['../.site2/a.mp4', 'media', 'outside']
])('%s as %s, in a project whose own name is hidden', (name, use, objection) => {
  const root = scratch().path('.site')
  expect(objectionToPublishing(path.join(root, name), use, root, disk)).toEqual(
    objection && expect.stringContaining(objection)
  )
})

test("a page outside its site may publish from its content folder, and from the site's", () => {
  const names = ['docs/intro.md', 'docs/a.mp4', 'docs/.b.mp4', 'website/c.mp4', 'secret.mp4']
  const folder = scratch({
    ...Object.fromEntries(names.map((name) => [name, ''])),
    'README.md': '',
    'docs/guide/page.md': '',
    'website/package.json': '{}'
  })
  const urls = [
    '../a.mp4#t=1',
    '../.b.mp4',
    '@site/c.mp4',
    '../../secret.mp4',
    'gone.mp4',
    '/d.mp4'
  ]
  const node = {data: {hName: 'video'}}
  const warnings = []
  const media = mediaToPublish(
    urls.map((url) => ({url, node, attribute: 'src', purpose: 'media'})),
    {
      disk,
      folder: folder.path('docs/guide'),
      site: folder.path('website'),
      siteAlias: '@site/',
      warn: (ruleId, _, {url}) => warnings.push(`${url} ${ruleId}`)
    }
  )

  expect(media).toMatchObject([
    {file: folder.path('docs/a.mp4'), fragment: '#t=1', use: 'media'},
    {file: folder.path('website/c.mp4')}
  ])
  expect(warnings).toEqual([
    '../.b.mp4 unpublished-file',
    '../../secret.mp4 unpublished-file',
    'gone.mp4 missing-file'
  ])
})
