import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chinesePdf, jpeg2000Pdf, makePdf } from '../../../packages/pdf/src/testing/documents.ts'
import { samplesFolder } from '../../../packages/pdf/src/testing/file-server.ts'
import { repositoryRoot } from '../../../tooling/source-aliases.ts'
import { run } from '../../testing/processes.ts'

export const fromGit = process.env.npm_lifecycle_event === 'test:git-install'
export const hasSamples = existsSync(samplesFolder)
export const SAMPLES = { 'tracemonkey.pdf': 14, 'issue3521.pdf': 1, 'issue5475.pdf': 1 }

/** Builds and packs the checkout, and returns what an app would name as its dependency. */
export async function pack(folder) {
  if (fromGit) return `git+${pathToFileURL(repositoryRoot)}`
  const printed = await run(repositoryRoot, 'npm', 'pack', '--silent', '--pack-destination', folder)
  return join(folder, printed.trim().split('\n').at(-1))
}

const installedVersion = (name) =>
  JSON.parse(readFileSync(join(repositoryRoot, 'node_modules', name, 'package.json'))).version

async function addDocuments(folder) {
  mkdirSync(folder, { recursive: true })
  const mixedSizes = (pdf) => [pdf.addPage([842, 595]), pdf.addPage([300, 420.5])]
  writeFileSync(join(folder, 'pages.pdf'), await makePdf({ pages: 14 }))
  writeFileSync(join(folder, 'sizes.pdf'), await makePdf({ pages: 2, edit: mixedSizes }))
  writeFileSync(join(folder, 'chinese.pdf'), await chinesePdf())
  writeFileSync(join(folder, 'scan.pdf'), await jpeg2000Pdf())
  if (hasSamples)
    for (const name of Object.keys(SAMPLES))
      writeFileSync(join(folder, name), readFileSync(join(samplesFolder, name)))
}

/** Makes an app from a fixture. `tools` get the versions that the checkout has. */
export async function installApp(folder, { fixture, components, tools, dependencies }) {
  const fixtures = join(import.meta.dirname, '../fixtures')
  const app = join(folder, fixture)
  cpSync(join(fixtures, fixture), app, { recursive: true })
  cpSync(join(fixtures, 'shared'), join(app, components), { recursive: true })
  await addDocuments(join(app, 'public'))
  const versions = Object.fromEntries(tools.map((name) => [name, installedVersion(name)]))
  const manifest = { private: true, type: 'module', dependencies: { ...versions, ...dependencies } }
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest))
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund')
  return app
}
