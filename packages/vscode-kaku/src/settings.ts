import {workspace} from 'vscode'

const names = ['config', 'dialect', 'disable', 'extras', 'gfm', 'labels']

/** Kaku's settings. A config module is code, so an untrusted workspace has none. */
export function readSettings(): Record<string, unknown> {
  const configuration = workspace.getConfiguration('kaku')
  const allowed = names.filter((name) => name !== 'config' || workspace.isTrusted)

  return Object.fromEntries(allowed.map((name) => [name, configuration.get(name) ?? null]))
}
