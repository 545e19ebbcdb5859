import { dirname, resolve } from 'node:path'
import ts from 'typescript'
import { withForwardSlashes } from '../catalog.ts'
import { implementationPath } from './installed.ts'
import { isInstalled } from './syntax.ts'

/** Styles, pictures and modules that a plugin makes, which give no types from a file. */
const NOT_CODE = /[?:]|\.(css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|woff2?|json|md|html|wasm)$/
/** They are large, and every component reads them: their entry stands for them all. */
const FRAMEWORK = /\/node_modules\/(vue|@vue\/[^/]+|typescript|@types\/node)\//

interface Link {
  target?: ts.SourceFile
  /** A file without types. */
  untyped?: string
  /** For an import that finds no file, the places where one would be found. */
  awaited?: string[]
  /** The name in `name: typeof import('…')`, as in the lists of auto-imports. */
  listedAs?: string
}

const linksByProgram = new WeakMap<ts.Program, Map<ts.SourceFile, Link[]>>()

function placesTried(specifier: string, from: string, options: ts.CompilerOptions): string[] {
  const tried = new Set<string>()
  const fileExists = (file: string) => (tried.add(file.replace(/\.vue\.\w+$/, '.vue')), false)
  ts.resolveModuleName(specifier, from, options, { fileExists, readFile: ts.sys.readFile })
  return [...tried].filter((file) => !/\/node_modules\/|\/package\.json$/.test(file))
}

function findLinks(program: ts.Program, source: ts.SourceFile): Link[] {
  const checker = program.getTypeChecker()
  // Every specifier that TypeScript resolved: of imports, `import()` types, `require` and doc comments.
  const { imports = [] } = source as { imports?: ts.StringLiteralLike[] }
  const imported = imports.flatMap((specifier): Link[] => {
    if (specifier.pos < 0) return []
    const module = checker.getSymbolAtLocation(specifier)
    const type = specifier.parent.parent
    const holder =
      type && ts.isImportTypeNode(type) && type.isTypeOf
        ? ts.findAncestor(type, (node) => ts.isVariableDeclaration(node) || ts.isPropertySignature(node))
        : undefined
    const listedAs = (holder as { name?: { text?: string } } | undefined)?.name?.text
    const isShim = module?.name.includes('*') && specifier.text.endsWith('.vue')
    if (module && !isShim)
      return (module.declarations ?? []).map((node) => ({ target: node.getSourceFile(), listedAs }))
    const isForEffect = ts.isImportDeclaration(specifier.parent) && !specifier.parent.importClause
    if (NOT_CODE.test(specifier.text) || isForEffect || isInstalled(source)) return []
    return [
      {
        listedAs,
        awaited: placesTried(specifier.text, source.fileName, program.getCompilerOptions()),
        untyped: implementationPath(specifier.text, source.fileName, program.getCompilerOptions()),
      },
    ]
  })
  const referenced = source.referencedFiles.flatMap(({ fileName }) => {
    const target = program.getSourceFile(withForwardSlashes(resolve(dirname(source.fileName), fileName)))
    return target ? { target } : []
  })
  return [...imported, ...referenced]
}

function linksOf(program: ts.Program, source: ts.SourceFile): Link[] {
  if (!linksByProgram.has(program)) linksByProgram.set(program, new Map())
  const links = linksByProgram.get(program)!
  if (!links.has(source)) links.set(source, FRAMEWORK.test(source.fileName) ? [] : findLinks(program, source))
  return links.get(source)!
}

const augments = (source: ts.SourceFile) =>
  source.statements.some(
    (node) => ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === 'global'),
  )

/** Every file that the types of `start` may come from. `complete` is false while one of its imports is missing. */
export function dependenciesOf(program: ts.Program, start: ts.SourceFile, declarations: string[]) {
  const found = new Set<ts.SourceFile>()
  const untyped = new Set<string>()
  const awaited: string[] = []
  let complete = true

  function visit(first: ts.SourceFile, wanted: (link: Link) => boolean) {
    const queue = found.has(first) ? [] : [first]
    found.add(first)
    for (const source of queue) {
      for (const link of linksOf(program, source).filter(wanted)) {
        if (link.untyped) untyped.add(link.untyped)
        else if (!link.target) {
          complete = false
          awaited.push(...(link.awaited ?? []))
        } else if (!found.has(link.target)) queue.push((found.add(link.target), link.target))
      }
    }
  }

  visit(start, () => true)
  const own = [...found].filter((source) => !isInstalled(source))
  const isMentioned = (name: string) => own.some(({ text }) => text.includes(name))
  const globals = program
    .getSourceFiles()
    .filter(
      (source) =>
        declarations.includes(source.fileName) ||
        (!isInstalled(source) && /\.tsx?$/.test(source.fileName) && augments(source)),
    )
  // A list of auto-imports names every file of an app, and an edit to one must not outdate all tables.
  for (const source of globals)
    visit(source, ({ target, listedAs }) => !!target && (!listedAs || isMentioned(listedAs)))
  return { own, sources: [...found], untyped: [...untyped], awaited, complete }
}
