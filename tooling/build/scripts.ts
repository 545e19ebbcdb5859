import vue from '@vitejs/plugin-vue'
import { chmodSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { build, type Plugin } from 'vite'
import { repositoryRoot } from '../source-aliases.ts'
import { inlineIcons } from './icons.ts'
import { distFolder, packagesFolder, programEntries, publicEntries } from './layout.ts'
import { vendorPdfjs } from './pdfjs.ts'

const manifest = JSON.parse(readFileSync(join(repositoryRoot, 'package.json'), 'utf8'))
const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** Leaves declared packages to the app, and refuses any that an app would not have. */
const onlyDeclaredPackages = (): Plugin => ({
  name: 'strapvue:externals',
  enforce: 'pre',
  resolveId(id, importer) {
    const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(id)?.[0]
    if (isBuiltin(id) || id.startsWith('virtual:') || declared.includes(name!)) return { id, external: true }
    if (name && !name.startsWith('@strapvue/'))
      this.error(`${importer} imports "${id}", which is neither a dependency nor a peer dependency.`)
  },
})

/** The import's worker is built with these inside it. */
const workerLicences = (): Plugin => ({
  name: 'strapvue:licences',
  buildEnd() {
    for (const name of ['fflate', 'saxen']) {
      const source = readFileSync(join(repositoryRoot, 'node_modules', name, 'LICENSE'))
      this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE`, source })
    }
  },
})

/** `Button.vue.js`, and `Button.setup.js` for the script that the Vue plugin splits off. */
function fileName({ name, facadeModuleId }: { name: string; facadeModuleId?: string | null }) {
  if (name.startsWith('_virtual/')) return `vendor/${name.replace(/.*[/_]/, '')}.js`
  if (facadeModuleId?.includes('?worker')) return `${name.replace(/\.ts.*/, '')}.js`
  if (!facadeModuleId?.includes('.vue')) return `${name}.js`
  return `${name.replace(/\.vue.*/, '')}.${facadeModuleId.includes('?') ? 'setup' : 'vue'}.js`
}

/** One output file for each source file, so that an app's bundler can drop whole modules. */
export async function buildScripts(): Promise<void> {
  await build({
    configFile: false,
    root: repositoryRoot,
    publicDir: false,
    logLevel: 'warn',
    plugins: [
      inlineIcons(),
      vendorPdfjs(),
      workerLicences(),
      onlyDeclaredPackages(),
      vue({ isProduction: true }),
    ],
    worker: { rolldownOptions: { output: { minify: true } } },
    build: {
      outDir: distFolder,
      emptyOutDir: false,
      minify: false,
      target: 'es2022',
      reportCompressedSize: false,
      lib: { entry: [...publicEntries(), ...programEntries()], formats: ['es'] },
      rolldownOptions: {
        checks: { pluginTimings: false },
        output: { preserveModules: true, preserveModulesRoot: packagesFolder, entryFileNames: fileName },
      },
    },
  })
  for (const command of Object.values<string>(manifest.bin)) chmodSync(join(repositoryRoot, command), 0o755)
}
