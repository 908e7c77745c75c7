import {readdirSync, rmSync} from 'node:fs'
import {createFolder, run} from '../support/command.js'
import {pack} from '../support/pack.js'
import {median} from './isolated.js'

const pages = 288

/** Print the time of cold builds on Astro 7, and how many pages keep their bytes. It needs the registry. */
export function reportAstro(posts) {
  const site = createFolder({'package.json': '{"type": "module"}'})
  const builds = {
    plain: ['markdown', ''],
    'with kaku()': ['markdown', 'kaku()'],
    'one tag in each post': ['one', 'kaku()'],
    'all links as tags': ['kaku', 'kaku()'],
    'a tag in every paragraph': ['every', 'kaku()']
  }
  const times = Object.fromEntries(Object.keys(builds).map((name) => [name, []]))

  run(site.path(), 'npm', 'install', '--no-audit', ...pack(site), 'astro@7', 'node@24')

  for (let page = 0; page < pages; page++) {
    const post = posts[page % posts.length]
    // The posts come without their images.
    const rooted = (text) => text.replace(/(!\[[^\]]*]\(|\(image: )(?!\w+:|\/)/g, '$1/')

    site.write(`markdown/pages/${page}.md`, rooted(post.markdown))
    site.write(
      `one/pages/${page}.md`,
      `${rooted(post.markdown)}\n\n(quote: Less is more. author: Anon)\n`
    )
    site.write(
      `every/pages/${page}.md`,
      rooted(post.markdown).replace(/\.(?=\n\n)/g, ' (link: /a text: b).')
    )
    site.write(`kaku/pages/${page}.md`, rooted(post.kaku))
  }

  for (let round = 0; round < 3; round++) {
    for (const [index, [name, [folder, integration]]] of Object.entries(builds).entries()) {
      const head = integration && "import kaku from 'astro-kaku'\n"
      site.write(
        'astro.config.mjs',
        `${head}export default {srcDir: '${folder}', outDir: 'out${index}', integrations: [${integration}]}`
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
