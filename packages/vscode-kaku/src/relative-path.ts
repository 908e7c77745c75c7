import {posix} from 'node:path'

/** The way between the paths of two URIs. VS Code spells one drive as `/c:` in some and `/C:` in others. */
export function relativePath(folder: string, file: string): string {
  return posix.relative(withLowerDrive(folder), withLowerDrive(file))
}

function withLowerDrive(path: string): string {
  return path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase())
}
