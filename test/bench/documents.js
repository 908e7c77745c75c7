import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {createRandom} from '../fuzz/generate.js'

const vocabulary =
  'the a of leaf water kettle steep pour warm cup green roasted slowly and with morning'.split(' ')

/** Posts in three spellings, from FOLDER/kaku, FOLDER/markdown and FOLDER/directive, or generated. */
export function loadPosts(folder) {
  if (!folder) return Array.from({length: 40}, (_, seed) => generatePost(createRandom(seed)))

  return readdirSync(join(folder, 'kaku')).map((file) => {
    const read = (spelling, extension) =>
      readFileSync(join(folder, spelling, file.replace(/\.kaku$/, extension)), 'utf8')
    return {
      kaku: read('kaku', '.kaku'),
      markdown: read('markdown', '.md'),
      directive: read('directive', '.md')
    }
  })
}

/** One document of whole posts, at least `bytes` long in its Kaku spelling. */
export function joinPosts(posts, bytes) {
  const joined = {kaku: '', markdown: ''}

  for (let index = 0; joined.kaku.length < bytes; index++) {
    for (const spelling of Object.keys(joined))
      joined[spelling] += `${posts[index % posts.length][spelling]}\n`
  }

  return joined
}

function generatePost(random) {
  const post = {kaku: '', markdown: '', directive: ''}
  const words = (count) =>
    Array.from({length: count}, () => vocabulary[Math.floor(random() * vocabulary.length)]).join(
      ' '
    )

  function add(markdown, kaku = markdown, directive = markdown) {
    post.markdown += markdown
    post.kaku += kaku
    post.directive += directive
  }

  for (let section = 0; section < 8; section++) {
    add(`## ${words(3)}\n\n`)

    for (let paragraph = 0; paragraph < 3; paragraph++) {
      const [text, url] = [words(3), `https://example.com/${section}/${paragraph}`]
      add(`${words(12)} **${words(2)}**,\n${words(9)} (${words(3)}) \`${words(1)}\`\n${words(8)} `)
      if (paragraph)
        add(`[${text}](${url})`, `(link: ${url} text: ${text})`, `:a[${text}]{href="${url}"}`)
      add(`_${words(2)}_.\n\n`)
    }

    if (section % 4 === 0)
      add('![Tea](a.png)\n\n', '(image: a.png alt: Tea)\n\n', ':img{src="a.png" alt="Tea"}\n\n')
    if (section % 4 === 1) add('1. Boil\n1. Pour\n\n', '+ Boil\n+ Pour\n\n')
    if (section % 4 === 2) add(`- ${words(8)}\n- ${words(8)}\n\n`)
    if (section % 4 === 3) add(`\`\`\`js\n${words(6)}\n\`\`\`\n\n`)
  }

  return post
}
