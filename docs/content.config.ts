import { defineCollection, defineContentConfig } from '@nuxt/content'
import { frontMatter } from './manual/front-matter.ts'

export default defineContentConfig({
  collections: { manual: defineCollection({ type: 'page', source: '**/*.md', schema: frontMatter }) },
})
