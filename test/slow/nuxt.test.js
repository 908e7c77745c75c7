import {expect, test} from 'vitest'
import {createSite} from '../support/site.js'
import {hostSnippet} from '../support/snippets.js'

const site = createSite(['nuxt@4', '@nuxt/content@3', 'node@24'], {
  // Node's own SQLite spares the test a native build. Nuxt fails to store the payload of `/`, with or without us.
  'nuxt.config.js': hostSnippet('defineNuxtConfig').replace(
    'content: {',
    "telemetry: false, experimental: {payloadExtraction: false}, content: {experimental: {sqliteConnector: 'native'}, "
  ),
  'app/app.vue': `<script setup>
    const {data} = await useAsyncData(() => queryCollection('content').path('/').first())
    </script>
    <template><ContentRenderer :value="data" /></template>`,
  'content/index.md':
    '(quote: *Tea* author: Anon)\n\n::div{.own}\n(link: / text: Home)\n::\n\n{ A note }\n'
})

test('Nuxt Content builds Kaku, also inside a component', () => {
  site.run('nuxt', 'generate')

  expect(site.read('.output/public/index.html').replace(/<!--.-->/g, '')).toMatch(
    /<em>Tea<\/em><\/blockquote>.*Anon.*<div class="own"><p><a href="\/"[^>]*>Home<\/a>.*<aside class="kaku-aside">.*A note/s
  )
})
