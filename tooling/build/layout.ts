import { dirname, join, relative } from 'node:path'
import { globSync } from 'tinyglobby'
import { repositoryRoot, sourceAliases } from '../source-aliases.ts'

/** `dist` mirrors this folder, so relative paths between modules hold in both. */
export const packagesFolder = join(repositoryRoot, 'packages')
export const distFolder = join(repositoryRoot, 'dist')

const inPackages = (...patterns: string[]) =>
  globSync(patterns, { cwd: packagesFolder, absolute: true }).sort()

/** The sources of everything that `exports` names. */
export const publicEntries = () => [
  ...Object.values(sourceAliases).filter((path) => path.endsWith('.ts')),
  ...inPackages('ui/src/locale/*/index.ts'),
]

/** Entries that are run rather than imported. */
export const programEntries = () =>
  inPackages('css-bundler/src/cli.ts', 'pdf/src/worker/pdf-worker.ts', 'pdf/src/worker/edit-worker.ts')

export const ambientTypes = () => inPackages('meta/src/client.d.ts')

export const toDist = (source: string) => join(distFolder, relative(packagesFolder, source))

/** How the file `from` names the file `to` in an import. */
export const specifier = (from: string, to: string) =>
  relative(dirname(from), to)
    .replaceAll('\\', '/')
    .replace(/^(?!\.\.\/)/, './')
