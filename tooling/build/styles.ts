import { transform } from 'lightningcss'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundleCss } from '../../packages/css-bundler/src/index.ts'
import { bootstrapStylesheet } from '../styles/themable-bootstrap.ts'
import { componentStylesheets } from '../stylesheets.ts'
import { type FamilySheets, familySheets } from '../styles/family-sheets.ts'
import { distFolder } from './layout.ts'

const version = (major: number) => major << 16
const OLDEST_BROWSERS = { chrome: version(114), firefox: version(125), safari: version(17) }

function buildFamilySheets(bootstrapNotice: string) {
  const { parts, families, ...needs } = familySheets()
  const folder = join(distFolder, 'styles')
  mkdirSync(join(folder, 'parts'), { recursive: true })
  for (const [name, css] of Object.entries(parts)) {
    const filename = join(folder, 'parts', `${name}.css`)
    const { code } = transform({ filename, code: Buffer.from(css), minify: true, targets: OLDEST_BROWSERS })
    writeFileSync(filename, (name === 'bootstrap-base' ? bootstrapNotice : '') + code.toString())
  }
  for (const [family, names] of Object.entries(families))
    writeFileSync(
      join(folder, `${family}.css`),
      names.map((name) => `@import './parts/${name}.css';\n`).join(''),
    )
  writeNeeds(folder, needs)
}

/** For each export, the files to import: all its parts, or those needed at once and a loader of the rest. */
function writeNeeds(folder: string, { needs, needsAtOnce }: Pick<FamilySheets, 'needs' | 'needsAtOnce'>) {
  mkdirSync(join(folder, 'later'))
  const sheets = (parts: string[]) => parts.map((part) => `parts/${part}.css`)
  const entries = Object.entries(needs).map(([name, all]) => {
    const later = all.filter((part) => !needsAtOnce[name]!.includes(part))
    if (!later.length) return [name, { whole: sheets(all), deferring: sheets(all) }]
    writeFileSync(
      join(folder, `later/${name}.sheets.js`),
      sheets(later)
        .map((sheet) => `import '../${sheet}'\n`)
        .join(''),
    )
    // Node cannot import CSS, and tests run there. In a browser, a popup without its rules is better than none.
    writeFileSync(
      join(folder, `later/${name}.js`),
      `(globalThis[Symbol.for('strapvue.styles')] ??= []).push(() => import('./${name}.sheets.js').catch(() => {}))\n`,
    )
    return [name, { whole: sheets(all), deferring: [...sheets(needsAtOnce[name]!), `later/${name}.js`] }]
  })
  writeFileSync(join(folder, 'needs.json'), JSON.stringify(Object.fromEntries(entries)))
}

export async function buildStyles(): Promise<void> {
  const bootstrap = bootstrapStylesheet()
  buildFamilySheets(/\/\*![^]*?\*\//.exec(readFileSync(bootstrap, 'utf8'))![0])
  const own = componentStylesheets()
  const bundles = [
    { outputFileName: join(distFolder, 'style.css'), inputFiles: [bootstrap, ...own] },
    { outputFileName: join(distFolder, 'components.css'), inputFiles: own },
  ]
  const [warning] = (await bundleCss(bundles, { minify: true })).flatMap(({ warnings }) => warnings)
  if (warning) throw new Error(`${warning.file}:${warning.line ?? 1}: ${warning.message}`)
}
