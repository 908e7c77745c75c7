/** The command was typed wrongly. It exits with 2. */
export class UsageError extends Error {}

const systemReasons: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EEXIST: 'a file is where a folder is needed',
  EISDIR: 'is a folder',
  ELOOP: 'is a link that leads back to itself',
  ENOENT: 'no such file or folder',
  ENOSPC: 'no space left on the disk',
  ENOTDIR: 'a file is where a folder is needed',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only'
}

export const tooDeep = 'nested too deep to process; flatten its quotes, lists or emphasis'

/** The cause of a failure, in one line. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error instanceof RangeError && /call stack/i.test(error.message)) return tooDeep
  // A syntax error of MDX.
  if ('line' in error && 'column' in error && error.line)
    return `${error.line}:${error.column}: ${error.message}`
  return systemReasons[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message
}
