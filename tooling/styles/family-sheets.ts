import { readFileSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import postcss, { type AtRule, type Root } from 'postcss'
import { listLibrary } from '../../packages/nuxt/src/library.ts'
import { repositoryRoot, sourceAliases } from '../source-aliases.ts'
import { componentStylesheets } from '../stylesheets.ts'
import { bootstrapParts } from './bootstrap-parts.ts'
import { classesUsedBy, exportedModules } from './class-usage.ts'
import { canMatch } from './selectors.ts'

/** The public sheets, each with the folders whose exports it dresses. */
const FAMILIES = {
  button: /^ui\/src\/general\//,
  form: /^ui\/src\/forms\//,
  table: /^ui\/src\/table\//,
  chart: /^ui\/src\/chart\//,
  pdf: /^pdf\//,
  overlay: /^ui\/src\/overlays\//,
  navigation: /^ui\/src\/navigation\//,
  content: /^(ui\/src\/content|meta)\//,
  feedback: /^ui\/src\/feedback\//,
}

const DRAWS_NOTHING = /^(provide|define)|^use(?!Toast|Confirm|Dialog)/

// Tailwind's own order, so that whichever sheet comes first, we are above its reset and below its utilities.
const inLayer = (sheet: Root, layer = 'components.strapvue') =>
  `@layer properties, theme, base, components, utilities;\n@layer ${layer} {\n${sheet}\n}`

const inPackages = (file: string) => relative(join(repositoryRoot, 'packages'), file).replaceAll('\\', '/')

interface Part {
  name: string
  css: string
  selectors: string[]
}

const needsAClass = (selector: string) => !canMatch(selector, () => false)

function toPart(name: string, sheet: Root, css = inLayer(sheet)): Part {
  const selectors: string[] = []
  sheet.walkRules((rule) => {
    if ((rule.parent as AtRule).name !== 'keyframes') selectors.push(...rule.selectors)
  })
  return { name, css, selectors: selectors.filter(needsAClass) }
}

function ownPart(file: string): Part {
  const sheet = postcss.parse(readFileSync(file, 'utf8'))
  const path = inPackages(file)
  const name = (path.startsWith('pdf/') ? 'pdf-' : '') + basename(file, '.css')
  // A PDF's pages must beat the app's rules, which nothing in a layer does.
  return toPart(name, sheet, path.startsWith('pdf/src/engine/') ? String(sheet) : undefined)
}

export interface FamilySheets {
  /** The CSS of each part. Parts may be loaded in any order. */
  parts: Record<string, string>
  /** The parts that each component and composable needs. */
  needs: Record<string, string[]>
  /** Those among them that it needs before a user acts. */
  needsAtOnce: Record<string, string[]>
  /** The parts of each public sheet. */
  families: Record<string, string[]>
}

/** Cuts the library's CSS into parts, and finds from the source's classes who needs which. */
export function familySheets(): FamilySheets {
  const entries = [sourceAliases.strapvue, sourceAliases['strapvue/pdf'], sourceAliases['strapvue/chart']]
  const modules = new Map(entries.flatMap((entry) => [...exportedModules(entry)]))
  const bootstrap = bootstrapParts(classesUsedBy(entries))
  const [base, reboot] = (['base', 'reboot'] as const).map((name) =>
    toPart(`bootstrap-${name}`, bootstrap[name], inLayer(bootstrap[name], 'components.strapvue.base')),
  ) as [Part, Part]
  const optional = [
    ...Object.entries(bootstrap.parts).map(([name, sheet]) => toPart(`bootstrap-${name}`, sheet)),
    ...componentStylesheets().map(ownPart),
  ]
  const repeated = optional.find(({ name }, at) => optional.findIndex((part) => part.name === name) < at)
  if (repeated) throw new Error(`Two stylesheets are named ${repeated.name}.css. Rename one.`)

  function partsFor(files: string[], atOnce = false) {
    const has = classesUsedBy(files, atOnce)
    const matching = optional.filter((part) => part.selectors.some((selector) => canMatch(selector, has)))
    const isBasic = files.every((file) => FAMILIES.button.test(inPackages(file)))
    return [base, ...(isBasic ? [] : [reboot]), ...matching].map((part) => part.name)
  }
  const { components, composables } = listLibrary()
  const dressed = [...components, ...composables].map(({ name }) => ({ name, file: modules.get(name)! }))
  const homeless = dressed.find(
    ({ file }) => !Object.values(FAMILIES).some((is) => is.test(inPackages(file))),
  )
  if (homeless) throw new Error(`${homeless.name} is in no family of stylesheets.`)

  const needsOfEach = (atOnce: boolean) =>
    Object.fromEntries(
      dressed.map(({ name, file }) => [name, DRAWS_NOTHING.test(name) ? [] : partsFor([file], atOnce)]),
    )

  return {
    parts: Object.fromEntries([base, reboot, ...optional].map(({ name, css }) => [name, css])),
    needs: needsOfEach(false),
    needsAtOnce: needsOfEach(true),
    families: Object.fromEntries(
      Object.entries(FAMILIES).map(([family, folders]) => {
        const files = dressed.map(({ file }) => file).filter((file) => folders.test(inPackages(file)))
        return [family, partsFor(files)]
      }),
    ),
  }
}
