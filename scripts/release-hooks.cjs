// pnpm calls this on each manifest that it publishes, so the files in the checkout stay as they are.
const {spawnSync} = require('node:child_process')

/** The URL of git's `origin`, less any password, if it is a web address. */
function repositoryUrl() {
  const origin = spawnSync('git', ['remote', 'get-url', 'origin'], {encoding: 'utf8'}).stdout.trim()
  return /^https?:\/\//.test(origin) ? `git+${origin.replace(/(?<=\/\/)[^/]*@/, '')}` : undefined
}

module.exports.hooks = {
  /** @param {{name: string, devDependencies?: object}} manifest */
  beforePacking({devDependencies: _, ...manifest}) {
    const url = repositoryUrl()
    const directory = `packages/${manifest.name}`
    return url ? {...manifest, repository: {type: 'git', url, directory}} : manifest
  }
}
