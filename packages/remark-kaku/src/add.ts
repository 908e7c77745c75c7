import type {Processor} from 'unified'

/** Mark an extension as ours, for the include plugin, which parses other files with their own dialect. */
export function marked(extension: object): object {
  return {...extension, isKaku: true}
}

/** Add an extension to one of the lists that remark reads. */
export function add(processor: unknown, field: string, extension: unknown): void {
  const data = (processor as Processor).data() as Record<string, Array<unknown> | undefined>

  data[field] ??= []
  data[field].push(extension)
}
