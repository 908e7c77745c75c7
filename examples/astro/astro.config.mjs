import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import kaku from 'astro-kaku'

export default defineConfig({integrations: [kaku(), mdx()]})
