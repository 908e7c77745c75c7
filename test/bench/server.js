import {fromMarkdown} from 'mdast-util-from-markdown'
import {createFolder} from '../support/command.js'
import {startServer} from '../support/server.js'
import {joinPosts} from './documents.js'
import {median} from './isolated.js'

/** Print the time of the language server's answers, from the request to the answer. */
export async function reportServer(posts) {
  await reportAnswers(posts)
  await reportRename(posts)
}

async function reportAnswers(posts) {
  const {kaku, markdown} = joinPosts(posts, 100_000)
  const folder = createFolder()
  const server = await startServer(folder)
  const text = `${kaku}\n(link: /a text: b)\n`
  const inTag = (character) => ({position: {line: text.split('\n').length - 2, character}})

  await server.open('a.kaku', text)

  const times = await medians(20, {
    parse: () => fromMarkdown(markdown),
    'opening it, to its warnings': (round) => server.open(`${round}.kaku`, text),
    hover: () => server.ask('hover', 'a.kaku', inTag(2)),
    completion: () => server.ask('completion', 'a.kaku', inTag(10)),
    outline: () => server.ask('documentSymbol', 'a.kaku')
  })

  server.stop()
  folder.remove()
  for (const [name, time] of Object.entries(times).slice(1))
    console.log(
      `In a 100 kB file, ${name}, against parsing it:`,
      Number((time / times.parse).toFixed(3))
    )
}

/** In 1,000 pages, ten link to the one that is renamed. */
async function reportRename(posts) {
  const folder = createFolder({'target-page.kaku': '# Target'})

  for (let page = 0; page < 1000; page++) {
    const link = page % 100 ? '' : '\n(link: target-page.kaku text: a)\n'
    folder.write(`${page}.kaku`, posts[page % posts.length].kaku + link)
  }

  const server = await startServer(folder)
  const files = [{oldUri: server.uriOf('target-page.kaku'), newUri: server.uriOf('other.kaku')}]
  const times = await medians(3, {
    check: () => folder.kaku(['check', '.']),
    async rename() {
      const {changes} = await server.request('workspace/willRenameFiles', {files})
      if (Object.keys(changes).length !== 10) throw new Error('The rename missed some pages')
    }
  })

  server.stop()
  folder.remove()
  console.log(
    'A rename among 1,000 pages, against `kaku check` on them:',
    Number((times.rename / times.check).toFixed(2))
  )
}

/** The median time of each of some actions, which take turns. */
async function medians(rounds, actions) {
  const times = Object.fromEntries(Object.keys(actions).map((name) => [name, []]))

  for (let round = 0; round < rounds; round++) {
    for (const [name, action] of Object.entries(actions)) {
      const start = performance.now()
      await action(round)
      times[name].push(performance.now() - start)
    }
  }

  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]))
}
