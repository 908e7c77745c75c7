import {onTestFinished} from 'vitest'
import {createFolder} from './command.js'

/** A folder that lasts for one test. */
export function scratch(files) {
  const folder = createFolder(files)
  onTestFinished(folder.remove)
  return folder
}
