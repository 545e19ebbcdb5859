import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'

export const CODE_THEME = 'github-dark-default'

/** A run of text and its colour. */
export type Token = [text: string, color?: string]

const PREFIX = '\0highlighted:'

/** Serves `file.vue?highlighted` as coloured tokens, so that a demo shows the very file that it runs. */
export function highlightedSource(): Plugin {
  return {
    name: 'docs:highlighted-source',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\?highlighted\b/ },
      async handler(id, importer) {
        const file = await this.resolve(id.replace(/\.vue\?.*/, '.vue'), importer)
        // Without `.vue` in its id, or Vue's plugin would compile it.
        return file && `${PREFIX}${file.id.replace(/\.vue$/, '')}.source.js`
      },
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return
      const file = id.slice(PREFIX.length).replace(/\.source\.js$/, '.vue')
      this.addWatchFile(file)
      const { codeToTokensBase } = await import('shiki')
      const lines = await codeToTokensBase(readFileSync(file, 'utf8').trimEnd(), {
        lang: 'vue',
        theme: CODE_THEME,
      })
      const tokens = lines.flatMap((line): Token[] => [
        ...line.map(({ content, color }): Token => [content, color]),
        ['\n'],
      ])
      return `export default ${JSON.stringify(tokens)}`
    },
  }
}
