import type { Plugin } from 'vite'

const ID = 'virtual:family-sheets'

/** Hands the sheets, which are cut in Node, to tests in the browser. */
export const familySheetsModule = (): Plugin => ({
  name: 'strapvue:family-sheets',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  async load(id) {
    if (id !== `\0${ID}`) return
    const { familySheets } = await import('../family-sheets.ts')
    return `export default ${JSON.stringify(familySheets())}`
  },
})
