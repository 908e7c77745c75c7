import {readFileSync} from 'node:fs'
import {join, parse} from 'node:path'
import {beforeAll, beforeEach, describe, expect, test} from 'vitest'
import manifest from '../../packages/astro-kaku/package.json' with {type: 'json'}
import {root, run} from '../support/command.js'
import {patience, startDevServer} from '../support/dev-server.js'
import {createAstroSite, createSite} from '../support/site.js'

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

// The other versions take turns in one site, which is quicker than an install for each.
const shared = {[oldest]: createAstroSite(oldest, files), 7: createAstroSite(7, files)}
const other = createSite(['node@24'], files)
let blog = other
const build = () => blog.run('astro', 'build')

beforeEach(() => {
  configure()
  writePosts('good')
})

function install(...parameters) {
  blog = other
  run(blog.path(), 'npm', 'install', '--no-audit', '--no-save', '--prefer-offline', ...parameters)
}

/** Declare the tag `note`, whose `element` throws on `(note: bad)`. */
function configure(settings = '', imports = '', options = '') {
  blog.write(
    'astro.config.mjs',
    `${imports}
import kaku, {h} from 'astro-kaku'
function element(text) {
  if (text === 'bad') throw new Error('No such note')
  return h('b', {}, text)
}
export default {integrations: [kaku({tags: {note: {value: 'string', element}}, ${options}})], ${settings}}`
  )
}

function writePosts(note) {
  for (const post of posts) blog.write(post, `A (note: ${note})`)
}

function expectPosts() {
  const log = build()

  expect(log).toContain('angles.md:1:33 There is no file')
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
  beforeAll(() => {
    blog = shared[version]
    if (!blog) install(`astro@${version}`)
  })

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
    const server = await startDevServer(blog, 'astro', 'dev', '--host', '127.0.0.1')

    for (const post of posts) {
      const named = `${post}: No such note`

      await expect.poll(() => server.log, patience).toContain(named)
      expect(await server.get(`/${parse(post).name}/`)).toContain(named)
    }

    await expect
      .poll(async () => {
        // Again each time, since Astro starts to watch the posts a little after it listens.
        writePosts('good')
        return server.get('/a/')
      }, patience)
      .toContain('<b>good</b>')
  })

  test.runIf([oldest, '7'].includes(version))(
    "`warnings: 'error'` stops the build, and the dev server recovers",
    async () => {
      const post = (key) => `---\ntitle: A\n---\n\nTea\n\n(link: /b ${key}: B)`
      const named = /src\/posts\/a\.md:7:11 .*mistyped-key/

      configure('', '', "warnings: 'error'")
      blog.write(posts[0], post('txt'))
      expect(build).toThrow(named)

      const server = await startDevServer(blog, 'astro', 'dev', '--host', '127.0.0.1')
      const afterFix = () => {
        blog.write(posts[0], post('text'))
        return server.get('/a/')
      }

      await expect.poll(() => server.log, patience).toMatch(named)
      await expect.poll(afterFix, patience).toContain('<a href="/b" class="kaku-link">B</a>')
    }
  )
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
