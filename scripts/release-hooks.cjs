// pnpm calls this on each manifest that it publishes, so the files in the checkout stay as they are.
const {webAddressOfOrigin} = require('./origin.cjs')

module.exports.hooks = {
  /** @param {{name: string, devDependencies?: object}} manifest */
  beforePacking({devDependencies: _, ...manifest}) {
    const web = webAddressOfOrigin()
    const directory = `packages/${manifest.name}`
    return web
      ? {...manifest, repository: {type: 'git', url: `git+${web}.git`, directory}}
      : manifest
  }
}
