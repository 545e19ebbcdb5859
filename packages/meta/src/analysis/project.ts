import { dirname } from 'node:path'
import ts from 'typescript'
import { type ComponentMetaChecker, createCheckerByJson } from 'vue-component-meta'
import { fileStamp } from '../cache.ts'
import { withForwardSlashes } from '../catalog.ts'
import { readLoosely } from '../read-text.ts'

const VUE_FILES = [{ extension: 'vue', isMixedContent: true, scriptKind: ts.ScriptKind.Deferred }]
const NO_INPUTS = [18002, 18003]
const FALLBACK_OPTIONS = {
  target: 'esnext',
  module: 'preserve',
  allowImportingTsExtensions: true,
  noEmit: true,
}

export interface TsConfig {
  path: string
  files: Set<string>
  /** The config and those it extends. */
  sources: string[]
  references: string[]
}

export function readTsConfig(path: string): TsConfig {
  if (!ts.sys.fileExists(path)) throw new Error(`${path} does not exist.`)
  const json = ts.readJsonConfigFile(path, ts.sys.readFile)
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    json,
    ts.sys,
    dirname(path),
    {},
    path,
    undefined,
    VUE_FILES,
  )
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !NO_INPUTS.includes(code))
  if (fault) throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`)
  return {
    path,
    files: new Set(parsed.fileNames),
    sources: [path, ...(json.extendedSourceFiles ?? [])].map(withForwardSlashes),
    references: (parsed.projectReferences ?? []).map((reference) =>
      ts.resolveProjectReferencePath(reference),
    ),
  }
}

/** The config that includes `file`: `path` itself, or one that it refers to. */
export function owningConfig(
  file: string,
  path: string,
  read: (path: string) => TsConfig,
  seen = new Set<string>(),
): TsConfig | undefined {
  if (seen.has(path)) return undefined
  seen.add(path)
  const config = read(path)
  if (config.files.has(file)) return config
  for (const reference of config.references.filter(ts.sys.fileExists)) {
    const owner = owningConfig(file, reference, read, seen)
    if (owner) return owner
  }
}

export interface Project {
  /** The checker, after it has caught up with the disk. */
  checkerFor: (file: string) => ComponentMetaChecker
  /** The configs, on which every result depends. */
  configFiles: string[]
  /** Files that declare global types. */
  declarations: string[]
}

/** Whether a file can give types to others that do not import it. */
function declaresGlobals(file: string): boolean {
  if (/\.d\.[cm]?ts$/.test(file)) return true
  if (!file.endsWith('.ts')) return false
  const text = readLoosely(file)
  return /^\s*declare\s+(global|module)\b/m.test(text) || !/\b(import|export)\b/.test(text)
}

/** One program for all of `roots` and what they import; the rest of the tsconfig is left out, for speed. */
export function createProject(config: TsConfig | undefined, roots: string[]): Project {
  const declarations = [...(config?.files ?? [])].filter(declaresGlobals)
  const checker = createCheckerByJson(dirname(config?.path ?? roots[0]!), {
    extends: config?.path,
    compilerOptions: {
      ...(!config && FALLBACK_OPTIONS),
      allowJs: true,
      jsx: 'preserve',
      strictNullChecks: true,
    },
    files: [...roots, ...declarations],
    include: [],
  })
  const stamps = new Map<string, string | undefined>()

  return {
    configFiles: config?.sources ?? [],
    declarations,
    checkerFor(file) {
      for (const [known, stamp] of stamps) {
        const now = fileStamp(known)
        if (now === stamp) continue
        if (now) checker.updateFile(known, readLoosely(known))
        else checker.deleteFile(known)
        stamps.set(known, now)
      }
      if (!checker.getProgram()!.getSourceFile(file)) checker.updateFile(file, readLoosely(file))
      for (const { fileName } of checker.getProgram()!.getSourceFiles()) {
        if (!stamps.has(fileName) && !fileName.includes('/typescript/lib/'))
          stamps.set(fileName, fileStamp(fileName))
      }
      return checker
    },
  }
}
