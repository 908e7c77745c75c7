import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
import {z} from 'astro/zod'

export const collections = {
  notes: defineCollection({
    loader: glob({pattern: '*.{kaku,md}', base: './src/notes'}),
    schema: z.object({title: z.string()})
  })
}
