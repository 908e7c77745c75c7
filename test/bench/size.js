import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'

/** The bytes of a browser bundle of these modules, minified and gzipped. */
export function bundleSize(...names) {
  const {outputFiles} = buildSync({
    stdin: {
      contents: names
        .map((name) => `export * as _${name.replace(/\W/g, '')} from '${name}'`)
        .join('\n'),
      resolveDir: fileURLToPath(new URL('.', import.meta.url))
    },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false
  })

  return gzipSync(outputFiles[0].contents, {level: 9}).length
}
