// All that astro-kaku replaces in its hosts, each where they have no API:
//
// - Astro has no hook for an error in rendering, and most versions only log one. So we wrap the steps of
//   each processor, to note the error and stop the build. A later step may fail on a node that we made:
//   Astro throws on `(image: 100%.png)`.
// - MDX takes no processor from another integration, so `giveMdxUnified` wraps the hook that reads it.
import {fileURLToPath} from 'node:url'
import {mayHoldKaku, mayWarn} from 'kaku-language'
import type {Pluggable, Processor, RunCallback} from 'unified'
import type {VFile} from 'vfile'
import type {Config, MarkdownProcessor} from './host.js'
import {loadMarkdownRemark} from './modules.js'
import type {Site} from './site.js'

type CreateRenderer = MarkdownProcessor['createRenderer']

/** Run `work`, which sets up a plugin. An error in it stops the build, even on a page with no Kaku. */
export function guardSetUp<T>(site: Site, path: string | undefined, work: () => T): T {
  try {
    return work()
  } catch (thrown) {
    site.failures?.add(path, toError(thrown))
    throw thrown
  }
}

/**
 * Catch the errors of `parse` and `run` in a unified processor. Wrapping `process` would miss the first page, as
 * plugins are attached during that call.
 */
export function guardUnified(site: Site, processor: Processor): void {
  const parse = processor.parse.bind(processor)
  const run = processor.run.bind(processor) as (...parameters: Array<unknown>) => unknown
  const noticeFor = (file: VFile | undefined, thrown: unknown): unknown =>
    parse(recover(site, file?.path, String(file), thrown))

  Object.assign(processor, {
    parse(file: VFile | undefined): unknown {
      try {
        return parse(file)
      } catch (thrown) {
        return noticeFor(file, thrown)
      }
    },
    run(tree: unknown, file: VFile | undefined, done?: RunCallback): unknown {
      // `process` passes a callback. A call with none is a plugin's, and the outer `run` catches its errors.
      if (!done) return run(tree, file)

      const finish: RunCallback = (thrown, ...result) => {
        if (!thrown) return done(undefined, ...result)

        try {
          run(noticeFor(file, thrown), file, done)
        } catch (error) {
          done(error as Error)
        }
      }

      return run(tree, file, finish)
    }
  })
}

/** Catch the errors of Sätteri's renderers. After a restart of the dev server, this replaces the earlier wrapper. */
export function guardSatteri(site: Site, processor: MarkdownProcessor): void {
  const current: CreateRenderer & {unguarded?: CreateRenderer} = processor.createRenderer
  const {unguarded = current} = current

  const createRenderer: CreateRenderer = async (shared) => {
    const renderer = await unguarded.call(processor, shared)

    return {
      ...renderer,
      render: (source, options) =>
        renderer
          .render(source, options)
          .catch((thrown: unknown) =>
            renderer.render(recover(site, pathOf(options?.fileURL), source, thrown), options)
          )
    }
  }

  processor.createRenderer = Object.assign(createRenderer, {unguarded})
}

/** The path of a page, if it is a file. */
export function pathOf(fileURL: URL | undefined): string | undefined {
  return fileURL?.protocol === 'file:' ? fileURLToPath(fileURL) : undefined
}

/**
 * Note the error of a page.
 *
 * @throws In a build, the error with the page's name.
 * @returns In the dev server, Markdown that shows the error in place of the page. The newest Astro
 *   would exit if an entry of a collection failed at the start.
 */
function recover(site: Site, path: string | undefined, source: string, thrown: unknown): string {
  const error = toError(thrown)
  const isOurs =
    path?.endsWith('.kaku') || mayHoldKaku(source, site.settings) || mayWarn(source, site.settings)

  // Astro itself stops on an error in MDX, and Vite's overlay shows its place.
  if (!isOurs || path?.endsWith('.mdx')) throw error

  const notice = `astro-kaku could not render ${site.failures?.add(path, error)}`
  if (!site.isDev) throw new Error(notice, {cause: error})

  site.logger.error(notice)
  // The notice is one line, so it cannot close the fence.
  return ['```', notice, '```'].join('\n')
}

/** Astro reads the `message` of whatever it catches. */
function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown))
}

/**
 * Have `.mdx` files, and no others, run on unified. This is for `mdx({remarkPlugins})` with our
 * `remarkPlugin` in the list, which MDX would ignore if the site's processor is Sätteri.
 */
export async function giveMdxUnified(config: Config, plugin: Pluggable): Promise<void> {
  const {processor} = config.markdown
  const hooks = config.integrations.find(({name}) => name === '@astrojs/mdx')?.hooks
  const done = hooks?.['astro:config:done']
  if (processor?.name !== 'satteri' || !done) return

  const {gfm, smartPunctuation: smartypants} = processor.options.features ?? {}
  const {unified} = await loadMarkdownRemark(config).catch((cause: unknown) => {
    throw new Error(
      'astro-kaku: remark plugins in `mdx()` need `@astrojs/markdown-remark`. Install it.',
      {cause}
    )
  })
  const own = unified({gfm, smartypants, remarkPlugins: [plugin]})

  hooks['astro:config:done'] = (hook) =>
    done({...hook, config: {...hook.config, markdown: {...hook.config.markdown, processor: own}}})
}
