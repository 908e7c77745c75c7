// rehype-sanitize drops a component with its words, and rehype-raw throws on one. Nothing shows beforehand that a
// site uses them. So a page that has lost its components is compiled again, with the `element` of each tag.
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {parseAgain} from '../parsing.js'

/** By page: the names of the components that its first run has made. During the second run, the value is `undefined`. */
export type ComponentsByFile = WeakMap<VFile, Set<string> | undefined>

/** Watch the runs of a processor. The caller notes the names of each page's components in the result. */
export function runAgainIfLost(processor: Processor): ComponentsByFile {
  const components: ComponentsByFile = new WeakMap()
  const run = processor.run.bind(processor) as (...parameters: Array<unknown>) => unknown

  Object.assign(processor, {run: watchedRun})
  return components

  function watchedRun(tree: unknown, file?: VFile, done?: (...result: Array<unknown>) => void) {
    // `process`, which MDX calls, passes both.
    if (!file?.messages || !done) return run(tree, file, done)

    const earlierMessages = file.messages.length

    components.delete(file)
    return run(tree, file, (error: unknown, ...result: Array<unknown>) => {
      const names = components.get(file)
      if (!names?.size || (!error && mentions(result[0], names))) return done(error, ...result)

      components.set(file, undefined)
      file.messages.length = earlierMessages
      run(parseAgain(processor, String(file), file.path), file, done)
    })
  }
}

/** Whether a tree of mdast, hast or ESTree has one of these components. In ESTree, `Tabs.Item` is two names. */
function mentions(tree: unknown, names: Set<string>): boolean {
  const parts = new Set([...names].flatMap((name) => [name, ...name.split('.')]))
  const objects = new Set([tree])

  // The loop also visits the objects that it adds.
  for (const object of objects) {
    for (const [field, value] of Object.entries(object ?? {})) {
      if (field === 'name' && parts.has(value)) return true
      if (typeof value === 'object') objects.add(value)
    }
  }

  return false
}
