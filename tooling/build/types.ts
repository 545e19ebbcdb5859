import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { repositoryRoot } from '../source-aliases.ts'
import { ambientTypes, distFolder, packagesFolder, publicEntries, specifier, toDist } from './layout.ts'

const emitted = join(distFolder, '.types')
const IMPORT = /(\bfrom\s+|\bimport\s*\(?\s*)["']((?:\.\.?|@strapvue)\/[^"']+)["']/g

async function emitDeclarations() {
  const project = join(emitted, 'tsconfig.json')
  const workspaces = readdirSync(packagesFolder).flatMap((name) => [
    [`@strapvue/${name}`, [join(packagesFolder, name, 'src/index.ts')]],
    [`@strapvue/${name}/*`, [join(packagesFolder, name, 'src/*')]],
  ])
  const compilerOptions = {
    noEmit: false,
    // `npm run typecheck` checks.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: packagesFolder,
    outDir: emitted,
    // Through node_modules they would count as libraries, and get no declarations.
    paths: Object.fromEntries(workspaces),
  }
  const files = [...publicEntries(), ...ambientTypes()]
  mkdirSync(emitted, { recursive: true })
  writeFileSync(
    project,
    JSON.stringify({ extends: join(repositoryRoot, 'tsconfig.json'), compilerOptions, files, include: [] }),
  )
  const compiler = join(repositoryRoot, 'node_modules/vue-tsc/bin/vue-tsc.js')
  const [status] = await once(
    spawn(process.execPath, [compiler, '--project', project], { stdio: 'inherit' }),
    'exit',
  )
  if (status !== 0) throw new Error('vue-tsc could not write the declarations.')
}

/** The path of an imported module's declaration, without `.d.ts`. */
function locate(name: string, importer: string): string {
  const [, workspace, inside = 'index'] = /^@strapvue\/([^/]+)(?:\/(.+))?/.exec(name) ?? []
  const path = workspace ? join(emitted, workspace, 'src', inside) : join(dirname(importer), name)
  const found = [path.replace(/\.[jt]s$/, ''), join(path, 'index')].find((base) => existsSync(`${base}.d.ts`))
  if (!found) throw new Error(`${importer} imports "${name}", which has no declaration.`)
  return found
}

/** Ships the declarations that the entries reach, with imports that Node's resolution can follow. */
export async function buildTypes(): Promise<void> {
  await emitDeclarations()
  const reached = new Set(
    publicEntries().map((entry) => join(emitted, relative(packagesFolder, entry).replace(/\.ts$/, ''))),
  )
  for (const module of reached) {
    const text = readFileSync(`${module}.d.ts`, 'utf8').replace(IMPORT, (_, keyword, name) => {
      const target = locate(name, module)
      reached.add(target)
      return `${keyword}'${specifier(module, target)}.js'`
    })
    const output = `${join(distFolder, relative(emitted, module))}.d.ts`
    mkdirSync(dirname(output), { recursive: true })
    writeFileSync(output, text)
  }
  for (const file of ambientTypes()) cpSync(file, toDist(file))
  rmSync(emitted, { recursive: true })
}
