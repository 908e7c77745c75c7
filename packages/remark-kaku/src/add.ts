import type {Processor} from 'unified'

/** Add an extension to one of the lists that remark reads. */
export function add(processor: unknown, field: string, extension: unknown): void {
  const data = (processor as Processor).data() as Record<string, Array<unknown> | undefined>

  data[field] ??= []
  data[field].push(extension)
}
