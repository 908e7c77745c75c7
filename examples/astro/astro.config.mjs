import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import kaku from 'astro-kaku'

const card = {
  value: 'markup',
  keys: {title: 'markup', tone: 'string'},
  block: true,
  component: 'Card'
}

export default defineConfig({
  integrations: [kaku({tags: {card}, components: {Card: './src/components/Card.astro'}}), mdx()]
})
