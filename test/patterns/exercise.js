// Runs each function that builds a regular expression from options or from a text.
import {check, convert, format} from 'kaku-markup'
import {format as prettier} from 'prettier'
import * as plugin from 'prettier-plugin-kaku'
import {renameEdits} from '../../packages/kaku-language-server/dist/rename.js'
import {linkFault} from '../../packages/kaku-markup/dist/check/links.js'
import {expandWildcards} from '../../packages/kaku-markup/dist/cli/jobs/wildcards.js'
import {ownTags} from '../fuzz/typos.js'
import {everyConstruct, readyNames} from '../support/constructs.js'
import {markdownIt, parse, write} from '../support/paths.js'

const options = {dialect: 'mixed', enable: readyNames, extras: true, tags: ownTags}

check(`${everyConstruct}\n\n(box: a tone: info)`, options)
check('(a: x b: true c: 1)', {
  tags: {a: {value: 'markup', keys: {b: 'boolean', c: 'number'}, element: 'b'}}
})
format(everyConstruct, options)
convert(everyConstruct, {...options, to: 'markdown'})
write(parse(everyConstruct, options), options)
await prettier(everyConstruct, {filepath: 'a.md', plugins: [plugin]})

markdownIt(options).render('[(link: /a)](/b)')
parse('> ? a :\n>   b', options)
convert('\t- a\n\t  b', {to: 'markdown'})
expandWildcards('*.kaku')
await linkFault('/tags/a', true, {ignoreLinks: ['/tags/*']}, {})
await renameEdits([{oldUri: 'file:///a.png', newUri: 'file:///b.png'}], {
  folders: {roots: []},
  openPaths: () => []
})
