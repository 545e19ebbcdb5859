import { addVitePlugin, defineNuxtModule } from 'nuxt/kit'
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, extname, join } from 'node:path'
import componentMeta, { createMetaReader } from '../../packages/meta/src/index.ts'
import { metaOptions } from '../manual/pages.ts'
import { textFiles } from '../manual/text-files.ts'

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.json': 'application/json',
  '.md': 'text/plain',
  '.txt': 'text/plain',
}

/** Adds what is generated from the source: API tables, the search index, Markdown twins and llms.txt. */
export default defineNuxtModule({
  meta: { name: 'manual' },
  setup(_, nuxt) {
    const options = metaOptions()
    const reader = createMetaReader(options)
    addVitePlugin(componentMeta(options))

    nuxt.hook('nitro:build:public-assets', async (nitro) => {
      for (const [path, make] of textFiles(reader)) {
        const file = join(nitro.options.output.publicDir, path)
        await mkdir(dirname(file), { recursive: true })
        await writeFile(file, await make())
      }
    })

    addVitePlugin({
      name: 'docs:text-files',
      configureServer({ middlewares }) {
        middlewares.use(({ url = '' }, response, next) => {
          const make = TYPES[extname(url)] && textFiles(reader).get(url)
          if (!make) return next()
          response.setHeader('content-type', `${TYPES[extname(url)]}; charset=utf-8`)
          make().then((text) => response.end(text), next)
        })
      },
    })
  },
})
