import remarkGfm from 'remark-gfm'
import remarkKaku from 'remark-kaku'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {linearContainers} from './linear-containers.js'
import {type Options, suiteOptions} from './options.js'
import {bodyInPlace, splitSource} from './source.js'

/** Get the warnings for a document, as vfile messages. */
export function check(source: string, options?: Options | null): VFile['messages'] {
  const file = new VFile(bodyInPlace(splitSource(source)))
  const processor = unified()
    .data('micromarkExtensions', [linearContainers])
    .use(remarkParse)
    .use(options?.gfm ? [remarkGfm] : [])
    .use(remarkKaku, suiteOptions(options ?? {}))

  processor.runSync(processor.parse(file), file)
  return file.messages
}
