import { join } from 'node:path'
import { bundleCss } from '../../packages/css-bundler/src/index.ts'
import { bootstrapStylesheet, componentStylesheets } from '../stylesheets.ts'
import { distFolder } from './layout.ts'

export async function buildStyles(): Promise<void> {
  const own = componentStylesheets()
  const bundles = [
    { outputFileName: join(distFolder, 'style.css'), inputFiles: [bootstrapStylesheet, ...own] },
    { outputFileName: join(distFolder, 'components.css'), inputFiles: own },
  ]
  const [warning] = (await bundleCss(bundles, { minify: true })).flatMap(({ warnings }) => warnings)
  if (warning) throw new Error(`${warning.file}:${warning.line ?? 1}: ${warning.message}`)
}
