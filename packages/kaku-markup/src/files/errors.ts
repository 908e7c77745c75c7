const systemReasons: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EBUSY: 'another program is using it',
  EDQUOT: 'no space left in your quota',
  EEXIST: 'a file is where a folder is needed',
  EISDIR: 'is a folder',
  ELOOP: 'is a link that leads back to itself',
  ENOENT: 'no such file or folder',
  ENOSPC: 'no space left on the disk',
  ENOTDIR: 'a file is where a folder is needed',
  EPERM:
    globalThis.process?.platform === 'win32'
      ? 'permission denied, or another program is using it'
      : 'permission denied',
  EROFS: 'the disk is read-only'
}

/** The cause of a failure in plain words, after its line and column if it has them, as MDX's do. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if ('line' in error && 'column' in error && error.line)
    return `${error.line}:${error.column}: ${error.message}`
  return systemReasons[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message
}
