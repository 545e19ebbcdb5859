import { addTemplate, addVitePlugin, defineNuxtModule, updateTemplates } from 'nuxt/kit'
import { join } from 'node:path'
import { repositoryRoot } from '../../source-aliases.ts'
import { bootstrapStylesheet } from '../../styles/themable-bootstrap.ts'
import { componentStylesheets } from '../../stylesheets.ts'

const STYLESHEETS = {
  'strapvue/style.css': () => [bootstrapStylesheet(), ...componentStylesheets()],
  'strapvue/components.css': componentStylesheets,
}

/** Stands in for the two built stylesheets with lists of imports, which Vite follows and watches. */
export default defineNuxtModule({
  meta: { name: 'strapvue-source-styles' },
  setup(_, nuxt) {
    const aliases = Object.entries(STYLESHEETS).map(([filename, files]) => {
      const getContents = () =>
        files()
          .map((file) => `@import ${JSON.stringify(file.replaceAll('\\', '/'))};\n`)
          .join('')
      return [filename, addTemplate({ filename, getContents, write: true }).dst]
    })
    // Ahead of the bare `strapvue`, which would match them as a prefix.
    const others = { ...nuxt.options.alias }
    for (const name of Object.keys(others)) delete nuxt.options.alias[name]
    Object.assign(nuxt.options.alias, Object.fromEntries(aliases), others)

    addVitePlugin({
      name: 'strapvue:source-styles',
      configureServer({ watcher }) {
        const relist = (file: string) =>
          file.endsWith('.css') && updateTemplates({ filter: ({ filename }) => filename in STYLESHEETS })
        watcher.add(join(repositoryRoot, 'packages')).on('add', relist).on('unlink', relist)
      },
    })
  },
})
