import ts from 'typescript'
import { fileStamp } from '../cache.ts'

export interface Module {
  source: ts.SourceFile
  checker: ts.TypeChecker
}

const modules = new Map<string, Module & { stamp?: string }>()
const checkers = new WeakMap<ts.SourceFile, ts.TypeChecker>()

export const isVuePackage = (specifier: string): boolean => /^(vue($|\/)|@vue\/)/.test(specifier)

/** The file that an import runs, rather than the declarations that TypeScript reads for it. */
export function implementationPath(
  specifier: string,
  from: string,
  options: ts.CompilerOptions,
): string | undefined {
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    from,
    {
      ...options,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      noDtsResolution: true,
    },
    ts.sys,
  )
  return resolvedModule?.resolvedFileName
}

/** One file with a checker of its own, which knows its names but no types. */
export function loadAlone(file: string): Module | undefined {
  const stamp = fileStamp(file)
  const known = modules.get(file)
  if (known && known.stamp === stamp) return known
  const program = ts.createProgram([file], { allowJs: true, noLib: true, noResolve: true, types: [] })
  const source = program.getSourceFile(file)
  if (!source) return undefined
  const module = { source, checker: program.getTypeChecker(), stamp }
  modules.set(file, module)
  checkers.set(source, module.checker)
  return module
}

/** The checker of a file that `loadAlone` gave. */
export const checkerAlone = (node: ts.Node): ts.TypeChecker | undefined => checkers.get(node.getSourceFile())
