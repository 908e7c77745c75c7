import {readFileSync} from 'node:fs'

/** A Vite configuration that renders the sample page on the server, for the browser to hydrate. */
export function prerender(render) {
  const source = readFileSync(new URL('sample/tea.kaku', import.meta.url), 'utf8')

  async function transformIndexHtml(page) {
    const html = await render(source)
    return page.replace('</main>', () => `${html}</main>`)
  }

  return {publicDir: '../sample', plugins: [{name: 'prerender', transformIndexHtml}]}
}
