const {spawnSync} = require('node:child_process')

/**
 * The web address of git's `origin`, with no password and no `.git`, if that can be known.
 * `git@github.com:a/b.git` gives `https://github.com/a/b`. The SSH host of another forge may be a mere alias.
 */
function webAddressOfOrigin() {
  const origin = spawnSync('git', ['remote', 'get-url', 'origin'], {encoding: 'utf8'})
    .stdout.trim()
    .replace(/^(?:ssh:\/\/)?git@(git(?:hub|lab)\.com)[:/]/, 'https://$1/')
    .replace(/(?:\.git)?\/?$/, '')

  return /^https?:\/\//.test(origin) ? origin.replace(/(?<=\/\/)[^/]*@/, '') : undefined
}

module.exports = {webAddressOfOrigin}
