import {settingNames} from 'kaku-language-server/settings'
import {type Uri, workspace} from 'vscode'

const names = [...settingNames, 'checkLinks', 'config', 'markdown', 'root']
// A config is code, and the other two can put a script on a page.
const namesThatNeedTrust = ['config', 'allowDangerousProtocol', 'tags']

/** Kaku's settings for a folder, or for the files that lie in none. */
export function readSettings(folder: Uri | undefined): Record<string, unknown> {
  const configuration = workspace.getConfiguration('kaku', folder ?? null)
  const allowed = names.filter((name) => workspace.isTrusted || !namesThatNeedTrust.includes(name))
  const settings = allowed.map((name) => [name, configuration.get(name) ?? null])

  return {...Object.fromEntries(settings), trusted: workspace.isTrusted}
}
