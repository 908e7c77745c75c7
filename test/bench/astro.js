import {readdirSync, rmSync} from 'node:fs'
import {createFolder, run} from '../support/command.js'
import {pack} from '../support/pack.js'
import {median} from './isolated.js'

const pages = 288
const postPage = `---
import {getCollection, render} from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('posts')).map((post) => ({params: {id: post.id}, props: {post}}))
const {Content} = await render(Astro.props.post)
---
<Content />`

/** Print the time of cold builds on Astro 7, and how many pages keep their bytes. It needs the registry. */
export function reportAstro(posts) {
  const site = createFolder({'package.json': '{"type": "module"}'})
  const withKaku = ["import kaku from 'astro-kaku'", 'integrations: [kaku()]']
  // By name: the folder of its posts, and the imports and fields of its config.
  const builds = {
    plain: ['markdown', '', ''],
    'with kaku()': ['markdown', ...withKaku],
    'one tag in each post': ['one', ...withKaku],
    'all links as tags': ['kaku', ...withKaku],
    'a tag in every paragraph': ['every', ...withKaku],
    '@astrojs/markdoc': [
      'markdoc',
      "import markdoc from '@astrojs/markdoc'",
      'integrations: [markdoc()]'
    ],
    'remark-directive on unified': [
      'directive',
      "import {unified} from '@astrojs/markdown-remark'\nimport directive from 'remark-directive'",
      'markdown: {processor: unified({remarkPlugins: [directive]})}'
    ]
  }
  const times = Object.fromEntries(Object.keys(builds).map((name) => [name, []]))

  const peers = ['@astrojs/markdoc@2', '@astrojs/markdown-remark@7', 'remark-directive']

  run(site.path(), 'npm', 'install', '--no-audit', ...pack(site), 'astro@7', 'node@24', ...peers)

  for (let page = 0; page < pages; page++) {
    const post = posts[page % posts.length]
    // The posts come without their images.
    const rooted = (text) => text.replace(/(!\[[^\]]*]\(|\(image: )(?!\w+:|\/)/g, '$1/')
    const markdown = rooted(post.markdown)

    site.write(`markdown/posts/${page}.md`, markdown)
    site.write(`one/posts/${page}.md`, `${markdown}\n\n(quote: Less is more. author: Anon)\n`)
    site.write(`every/posts/${page}.md`, markdown.replace(/\.(?=\n\n)/g, ' (link: /a text: b).'))
    site.write(`kaku/posts/${page}.md`, rooted(post.kaku))
    // A post may show a template tag, which Markdoc would refuse.
    site.write(`markdoc/posts/${page}.mdoc`, markdown.replaceAll('{%', '{ %'))
    site.write(`directive/posts/${page}.md`, rooted(post.directive))
  }

  // Markdoc's files can only be entries of a collection.
  for (const [folder] of Object.values(builds)) {
    site.write(
      `${folder}/content.config.js`,
      `import {defineCollection} from 'astro:content'
      import {glob} from 'astro/loaders'
      export const collections = {posts: defineCollection({loader: glob({base: '${folder}/posts', pattern: '*'})})}`
    )
    site.write(`${folder}/pages/[id].astro`, postPage)
  }

  for (let round = 0; round < 3; round++) {
    for (const [index, [name, [folder, imports, fields]]] of Object.entries(builds).entries()) {
      site.write(
        'astro.config.mjs',
        `${imports}\nexport default {srcDir: '${folder}', outDir: 'out${index}', ${fields}}`
      )
      for (const cache of ['.astro', 'node_modules/.astro', 'node_modules/.vite'])
        rmSync(site.path(cache), {recursive: true, force: true})

      const start = performance.now()
      run(
        site.path(),
        site.path('node_modules/node/bin/node'),
        site.path('node_modules/.bin/astro'),
        'build'
      )
      times[name].push(performance.now() - start)
    }
  }

  const same = readdirSync(site.path('out0')).filter(
    (page) => site.read(`out0/${page}/index.html`) === site.read(`out1/${page}/index.html`)
  )

  site.remove()
  console.table(
    Object.fromEntries(
      Object.entries(times).map(([name, list]) => [
        name,
        {ratio: Number((median(list) / median(times.plain)).toFixed(2))}
      ])
    )
  )
  console.log(`${same.length} of ${pages} pages have the same bytes with and without kaku()`)
}
