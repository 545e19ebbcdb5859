import { basename } from 'node:path'
import { bundleCss } from '../index.ts'
import { folderWith } from './folder.ts'

/** Bundles these contents, in order, into another folder. */
export async function join(contents, { extra, output = 'dist/out.css', ...options } = {}) {
  const inputs = Object.fromEntries(contents.map((content, index) => [`src/${index}.css`, content]))
  const { cwd, read } = folderWith({ ...inputs, ...extra })
  const [{ warnings }] = await bundleCss([{ outputFileName: output, inputFiles: Object.keys(inputs) }], {
    cwd,
    ...options,
  })
  const places = warnings.map(({ code, file, line }) => `${code} ${basename(file)}${line ? `:${line}` : ''}`)
  return { css: read(output), bytes: read(output, null), warnings, places }
}
