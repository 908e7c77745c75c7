import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {join, parse} from 'node:path'
import {beforeAll, beforeEach, describe, expect, onTestFinished, test} from 'vitest'
import manifest from '../../packages/astro-kaku/package.json' with {type: 'json'}
import {root, run, userEnvironment} from '../support/command.js'
import {createSite} from '../support/site.js'

const oldest = manifest.peerDependencies.astro.replace('>=', '')
const posts = ['src/posts/a.md', 'src/posts/b.kaku']
const files = {
  'src/content.config.js': `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
export const collections = {posts: defineCollection({loader: glob({pattern: '*.{md,kaku}', base: 'src/posts'})})}`,
  'src/pages/[id].astro': `---
import {getCollection, render} from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('posts')).map((post) => ({params: {id: post.id}, props: {post}}))
const {Content} = await render(Astro.props.post)
---
<Content />`,
  'src/posts/old.md': 'Plain *Markdown*',
  'src/posts/angles.md': '"Tea" (image: <a b.png> alt: A) (audio: <a\x1b[2J.ogg>)',
  'src/posts/a b.png': readFileSync(join(root, 'examples/astro/src/dawn.png'))
}

// One site takes each version in turn, which is quicker than an install for each.
const blog = createSite(['node@24'], files)
const build = () => blog.run('astro', 'build')

beforeEach(() => {
  configure()
  writePosts('good')
})

function install(...parameters) {
  run(blog.path(), 'npm', 'install', '--no-audit', '--no-save', '--prefer-offline', ...parameters)
}

/** Declare the tag `note`, whose `element` throws on `(note: bad)`. */
function configure(settings = '', imports = '') {
  blog.write(
    'astro.config.mjs',
    `${imports}
import kaku, {h} from 'astro-kaku'
function element(text) {
  if (text === 'bad') throw new Error('No such note')
  return h('b', {}, text)
}
export default {integrations: [kaku({tags: {note: {value: 'string', element}}})], ${settings}}`
  )
}

function writePosts(note) {
  for (const post of posts) blog.write(post, `A (note: ${note})`)
}

function expectPosts() {
  const log = build()

  expect(log).toContain('angles.md: there is no file')
  expect(log).not.toContain('\x1b[2J')
  expect(blog.read('dist/angles/index.html')).toMatch(/“Tea” <img[^>]* src="\/_astro\/a[^"]*webp"/)
  expect(blog.read('dist/old/index.html')).toContain('<p>Plain <em>Markdown</em></p>')
  expect(blog.read('dist/a/index.html')).toContain('<p>A <b>good</b></p>')
  expect(blog.read('dist/b/index.html')).toContain('<p>A <b>good</b></p>')
}

test('the last Astro before our range stops, and names the version needed', () => {
  install('--legacy-peer-deps', `astro@<${oldest}`)
  expect(build).toThrow(`astro-kaku needs Astro ${oldest} or later`)
})

describe.each([oldest, '6', '7.2.4', '7'])('Astro %s', (version) => {
  beforeAll(() => install(`astro@${version}`))

  test('logged errors: an error in a post stops each build, until it is mended', () => {
    const named = /(?:a\.md|b\.kaku): No such note/

    writePosts('bad')
    expect(build).toThrow(named)
    // Now Astro has the posts in its cache.
    expect(build).toThrow(named)
    writePosts('good')
    expectPosts()
  })

  test('an error that Astro throws on a node of ours stops the build', () => {
    blog.write(posts[0], '(image: 100%.png alt: A)')
    expect(build).toThrow(`${posts[0]}: URI malformed`)
  })

  test('the dev server logs and shows an error, and stays up', async () => {
    writePosts('bad')
    const server = spawn(
      blog.path('node_modules/node/bin/node'),
      [blog.path('node_modules/.bin/astro'), 'dev', '--host', '127.0.0.1'],
      {cwd: blog.path(), env: userEnvironment}
    )
    let output = ''
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (text) => (output += text))
    onTestFinished(async () => {
      if (server.kill()) await once(server, 'exit')
    })

    const patience = {timeout: 60_000, interval: 500}
    await expect.poll(() => output, patience).toMatch(/http:\/\/127.0.0.1:\d+/)
    const [origin] = /http:\/\/127.0.0.1:\d+/.exec(output)

    for (const post of posts) {
      const named = `${post}: No such note`

      await expect.poll(() => output, patience).toContain(named)
      expect(await (await fetch(`${origin}/${parse(post).name}/`)).text()).toContain(named)
    }

    await expect
      .poll(async () => {
        // Again each time, since Astro starts to watch the posts a little after it listens.
        writePosts('good')
        return (await fetch(`${origin}/a/`)).text()
      }, patience)
      .toContain('<b>good</b>')
  })
})

describe.each([
  ['7.2.3', '7.2.3'],
  ['7.0.4', '7.2.0']
])('Astro %s, which has Sätteri 0.9', (version, remarkVersion) => {
  const remark = '@astrojs/markdown-remark'

  beforeAll(() => install(`astro@${version}`, `${remark}@${remarkVersion}`))

  test('stops, and names the version needed', () => {
    expect(build).toThrow(new RegExp(`Astro 7.2.4.*This site has Astro ${version}`))
  })

  test('works on unified, as the message says', () => {
    configure('markdown: {processor: unified()}', `import {unified} from '${remark}'`)
    expectPosts()
  })
})
