import { execFile, spawn } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { chinesePdf, jpeg2000Pdf, makePdf } from '../../../packages/pdf/src/testing/documents.ts'
import { samplesFolder } from '../../../packages/pdf/src/testing/file-server.ts'
import { repositoryRoot } from '../../../tooling/source-aliases.ts'

export const fromGit = process.env.npm_lifecycle_event === 'test:git-install'
export const hasSamples = existsSync(samplesFolder)
export const SAMPLES = { 'tracemonkey.pdf': 14, 'issue3521.pdf': 1, 'issue5475.pdf': 1 }

// The apps must see a user's shell, not this test run.
const ours =
  /^(NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|VITEST.*|STRAPVUE_.*|npm_(package|lifecycle).*|npm_config_local_prefix)$/
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
  NUXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
}

/** Runs a program to its end and returns what it printed. A failure includes that too. */
export async function run(cwd, program, ...parameters) {
  try {
    return (await promisify(execFile)(program, parameters, { cwd, env, maxBuffer: 1e8 })).stdout
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause })
  }
}

export const runTool = (cwd, name, ...parameters) =>
  run(cwd, join(cwd, 'node_modules/.bin', name), ...parameters)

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

function freePort() {
  return new Promise((resolve) => {
    const probe = createServer().listen(0, '127.0.0.1', () => {
      const { port } = probe.address()
      probe.close(() => resolve(port))
    })
  })
}

/** Starts a Node script as a server, and waits until it says that it listens. */
export async function startServer(cwd, parametersFor) {
  const port = await freePort()
  const child = spawn(process.execPath, parametersFor(port), {
    cwd,
    env: { ...env, HOST: '127.0.0.1', PORT: port },
  })
  let log = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (log += text).includes(`:${port}`) && resolve())
    child.on('exit', () => reject(new Error(`The server stopped:\n${log}`)))
  })
  return { url: `http://127.0.0.1:${port}/`, log: () => log, stop: () => child.kill() }
}
