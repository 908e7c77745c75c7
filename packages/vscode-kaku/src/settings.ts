import {type Uri, workspace} from 'vscode'

const names = [
  'checkLinks',
  'dialect',
  'disable',
  'enable',
  'extras',
  'gfm',
  'ignoreLinks',
  'ignoreWarnings',
  'indent',
  'labels',
  'markdown',
  'root'
]
// A config is code, and `allowDangerousProtocol` lets a page hold `javascript:` URLs.
const namesThatNeedTrust = ['allowDangerousProtocol', 'config']

/** Kaku's settings for a folder, or for the files that lie in none. */
export function readSettings(folder: Uri | undefined): Record<string, unknown> {
  const configuration = workspace.getConfiguration('kaku', folder ?? null)
  const allowed = [...names, ...(workspace.isTrusted ? namesThatNeedTrust : [])]
  const settings = allowed.map((name) => [name, configuration.get(name) ?? null])

  return {...Object.fromEntries(settings), trusted: workspace.isTrusted}
}
