import {spawn} from 'node:child_process'
import {parse} from 'node:path'
import {beforeEach, describe, expect, onTestFinished, test} from 'vitest'
import manifest from '../../packages/astro-kaku/package.json' with {type: 'json'}
import {run, userEnvironment} from '../support/command.js'
import {createSite} from '../support/site.js'

const oldest = manifest.peerDependencies.astro.replace('>=', '')
const posts = ['src/posts/a.md', 'src/posts/b.kaku']
const files = {
  'src/content.config.js': `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
export const collections = {posts: defineCollection({loader: glob({pattern: '*', base: 'src/posts'})})}`,
  'src/pages/[id].astro': `---
import {getCollection, render} from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('posts')).map((post) => ({params: {id: post.id}, props: {post}}))
const {Content} = await render(Astro.props.post)
---
<Content />`,
  'src/posts/old.md': 'Plain *Markdown*'
}

/** A site with two posts that use the tag `note`, whose `element` throws on `(note: bad)`. */
function createBlog(hosts) {
  const site = createSite(hosts, files)

  beforeEach(() => {
    configure()
    writePosts('good')
  })

  function configure(settings = '', imports = '') {
    site.write(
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
    for (const post of posts) site.write(post, `A (note: ${note})`)
  }

  return {...site, configure, writePosts, build: () => site.run('astro', 'build')}
}

function expectPosts(blog) {
  blog.build()
  expect(blog.read('dist/old/index.html')).toContain('<p>Plain <em>Markdown</em></p>')
  expect(blog.read('dist/a/index.html')).toContain('<p>A <b>good</b></p>')
  expect(blog.read('dist/b/index.html')).toContain('<p>A <b>good</b></p>')
}

describe.each([
  [oldest, []],
  ['6', ['node@24']],
  ['7.2.4', ['node@24']],
  ['7', ['node@24']]
])('Astro %s', (version, node) => {
  const blog = createBlog([`astro@${version}`, ...node])

  test('an error in a post stops each build, until it is mended', () => {
    const named = /(?:a\.md|b\.kaku): No such note/

    blog.writePosts('bad')
    expect(blog.build).toThrow(named)
    // Now Astro has the posts in its cache.
    expect(blog.build).toThrow(named)
    blog.writePosts('good')
    expectPosts(blog)
  })

  test.each(posts)('an error that Astro throws on our node in %s stops the build', (post) => {
    blog.write(post, '(image: /100%.png alt: A)')
    expect(blog.build).toThrow(`${parse(post).base}: URI malformed`)
  })

  test('the dev server logs and shows an error, and stays up', async () => {
    blog.writePosts('bad')
    const server = spawn(
      node.length > 0 ? blog.path('node_modules/node/bin/node') : process.execPath,
      [blog.path('node_modules/.bin/astro'), 'dev', '--host', '127.0.0.1'],
      {cwd: blog.path(), env: userEnvironment}
    )
    let output = ''
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (text) => (output += text))
    onTestFinished(() => void server.kill())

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
        blog.writePosts('good')
        return (await fetch(`${origin}/a/`)).text()
      }, patience)
      .toContain('<b>good</b>')
  })
})

describe.each(['7.0.4', '7.2.3'])('Astro %s, which has Sätteri 0.9', (version) => {
  const blog = createBlog([`astro@${version}`, 'node@24'])

  test('stops, and names the version needed', () => {
    expect(blog.build).toThrow(new RegExp(`Astro 7.2.4.*This site has Astro ${version}`))
  })

  test('works on unified, as the message says', () => {
    const {peerDependencies} = JSON.parse(blog.read('node_modules/astro/package.json'))
    const name = '@astrojs/markdown-remark'

    run(blog.path(), 'npm', 'install', '--no-audit', `${name}@${peerDependencies[name]}`)
    blog.configure('markdown: {processor: unified()}', `import {unified} from '${name}'`)
    expectPosts(blog)
  })
})

describe('the last Astro before our range', () => {
  const blog = createBlog(['--legacy-peer-deps', `astro@<${oldest}`])

  test('stops, and names the version needed', () => {
    expect(blog.build).toThrow(`astro-kaku needs Astro ${oldest} or later`)
  })
})
