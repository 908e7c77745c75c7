// The recipes of docs/strangers.md, as they are printed.
import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {transformSync} from 'esbuild'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {createFolder, root} from './command.js'
import {snippetsOf} from './snippets.js'

const [common, forRender, forReact] = snippetsOf('docs/strangers.md').map(({value}) => value)

export const recipeFiles = {'comments.ts': common, 'render.ts': forRender, 'react.tsx': forReact}

/** A folder with these files, in which the tests' packages can be imported. */
export function projectWith(files) {
  const folder = createFolder({'package.json': '{"type": "module"}', ...files})
  symlinkSync(join(root, 'test/node_modules'), folder.path('node_modules'), 'junction')
  return folder
}

/** Gives `isCheap`, and each recipe as a function from text to HTML. `edit` may change their source. */
export async function loadRecipes(edit = (source) => source) {
  const modules = Object.entries(recipeFiles).map(([name, source]) => [
    name.replace(/tsx?$/, 'js'),
    transformSync(edit(source), {loader: 'tsx', jsx: 'automatic'}).code
  ])
  const folder = projectWith(Object.fromEntries(modules))
  const [{isCheap}, {renderComment}, {Comment}] = await Promise.all(
    modules.map(([name]) => import(pathToFileURL(folder.path(name)).href))
  ).finally(folder.remove)

  return {
    isCheap,
    recipes: {
      render: renderComment,
      'react-markdown': (text) => renderToStaticMarkup(createElement(Comment, {text}))
    }
  }
}
