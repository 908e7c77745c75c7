import type {Dialect} from 'kaku-language'
import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import {audit} from '../audit.js'
import {check} from '../check.js'
import {type ConvertOptions, convert} from '../convert/index.js'
import type {Options} from '../options.js'
import {createRenderer, type Renderer, render} from '../render.js'
import {format} from '../rewrite.js'
import type {Request} from './arguments.js'
import {reasonOf} from './errors.js'
import type {Job} from './plan.js'
import {readSource} from './read.js'
import {standalone} from './standalone.js'
import {writeAtomically} from './write.js'

/** What a job has to say, for standard output and standard error. */
export interface Outcome {
  out: string
  error: string
  failed: boolean
}

/** Create the function that does one job. It never throws. */
export function createPerformer(
  {command, flags}: Request,
  options: Options
): (job: Job) => Promise<Outcome> {
  const renderers: Partial<Record<Dialect, Renderer>> = {}

  return async (job) => {
    const name = job.input === '-' ? '<stdin>' : job.input
    const outcome: Outcome = {out: '', error: '', failed: false}

    try {
      if (job.refusal) throw new Error(job.refusal)

      const {text, guessed} = await readSource(job.input, flags)
      if (guessed)
        outcome.error += `kaku: ${name}: not UTF-8, so read as ${guessed}; pass --encoding if that is wrong\n`

      const result = run(job, name, text, outcome)
      if (job.output) writeAtomically(job.output, result)
      else outcome.out = result
    } catch (error) {
      outcome.error += `kaku: ${name}: ${reasonOf(error)}\n`
      outcome.failed = true
    }

    return outcome
  }

  function run(job: Job, name: string, source: string, outcome: Outcome): string {
    const convertsMarkdown = flags.to === 'kaku' && job.input === '-'
    const dialect =
      options.dialect ?? (convertsMarkdown || /\.md$/i.test(job.input) ? 'mixed' : 'kaku')
    const own = {...options, dialect}
    const file = new VFile({path: name})

    switch (command) {
      case 'audit': {
        const changes = audit(source, own)
        outcome.failed = changes.length > 0
        return changes
          .map((change) => `${name}:${change.line}:${change.column} ${change.name}\n`)
          .join('')
      }

      case 'check':
        file.messages = check(source, own)
        outcome.failed = file.messages.length > 0
        outcome.error += report(file)
        return ''

      case 'convert':
        return convert(source, {...own, to: flags.to as ConvertOptions['to']})

      case 'format':
        return formatFile(job, source, own, outcome)

      case 'render': {
        renderers[dialect] ??= createRenderer(own)
        const html = renderers[dialect](source, file)
        const page = flags.standalone ? standalone(html, source, job.input) : html
        if (!flags.quiet) outcome.error += report(file)
        return page && `${page}\n`
      }
    }
  }

  function formatFile(job: Job, source: string, own: Options, outcome: Outcome): string {
    const formatted = format(source, own)

    if (!flags.check && !flags.write) return formatted
    if (formatted === source) return ''
    if (flags.check) throw new Error('is not formatted; run kaku format --write')

    if (meaning(formatted, own) !== meaning(source, own)) {
      throw new Error('is left as it is, since formatting would change how it renders')
    }

    writeAtomically(job.input, formatted)
    if (!flags.quiet) outcome.error += `kaku: formatted ${job.input}\n`
    return ''
  }
}

/** The HTML of a document, but for white space. */
function meaning(source: string, {dialect, disable, tags, gfm}: Options): string {
  const options = {
    dialect,
    disable,
    tags,
    gfm: gfm !== false,
    allowDangerousHtml: true,
    allowDangerousProtocol: true
  }
  return render(source, options).replace(/\s+/g, '')
}

function report(file: VFile): string {
  return file.messages.length > 0
    ? `${reporter(file, {color: process.stderr.isTTY === true && !process.env.NO_COLOR})}\n`
    : ''
}
