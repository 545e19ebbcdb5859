import vue from '@vitejs/plugin-vue'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import components from 'unplugin-vue-components/vite'
import { build } from 'vite'
import { benchRoot, builds } from './paths.ts'

export const contestantsOf = (suite: string): string[] =>
  readdirSync(join(benchRoot, 'suites', suite))
    .filter((file) => file.endsWith('.vue'))
    .map((file) => basename(file, '.vue'))

/** Imported late, because the run itself installs the library. */
async function autoImport() {
  const { StrapvueResolver } = await import('strapvue/resolver')
  return components({ dirs: [], dts: false, resolvers: [StrapvueResolver({ styles: true })] })
}

/** A production build of its own for each contestant: the suite's driver and that one file. */
export async function buildContestant(suite: string, name: string, minify = true): Promise<void> {
  const root = join(builds, 'entries', suite, name)
  const source = (path: string) => JSON.stringify(join(benchRoot, path))
  mkdirSync(root, { recursive: true })
  writeFileSync(
    join(root, 'index.html'),
    '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="./main.js"></script>',
  )
  writeFileSync(
    join(root, 'main.js'),
    `import contestant from ${source(`suites/${suite}/${name}.vue`)}
import driver from ${source(`suites/${suite}/driver.ts`)}
import { warmUp } from ${source('page/timing.ts')}
Object.assign(window, { warmUp, tasks: driver(contestant) })`,
  )
  await build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [vue(), name.endsWith('-parts') && (await autoImport())],
    build: { outDir: join(builds, suite, name), emptyOutDir: true, reportCompressedSize: false, minify },
  })
}
