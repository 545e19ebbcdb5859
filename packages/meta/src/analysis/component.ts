import ts from 'typescript'
import type { CatalogEntry } from '../catalog.ts'
import { isDirective } from '../directives.ts'
import { COMPONENT_OPTIONS } from '../exports.ts'
import type { ComponentMeta } from '../types.ts'
import { isVague, layersOf } from './definition.ts'
import { docsOf, parseDocs } from './docs.ts'
import type { Evaluator } from './evaluator.ts'
import { describeEvents, findEvents } from './events.ts'
import { describeExposed } from './exposed.ts'
import { checkerAlone } from './installed.ts'
import type { Context } from './members.ts'
import { describeProps } from './props.ts'
import { blocksOf, scriptExport } from './sfc.ts'
import { describeSlots } from './slots.ts'
import { macroCalls, oneLine, symbolOf, unwrap } from './syntax.ts'
import { createTypePrinter } from './type-printer.ts'
import { isFunction, type Value } from './values.ts'

const LONGEST_CODE = 80

function isComponent(value: Value, type: ts.Type): boolean {
  if (value.constant || value.items) return false
  if (isFunction(value) || ts.isSourceFile(value.node) || isVague(type)) return true
  if (type.getConstructSignatures().length || type.getCallSignatures().length) return true
  return COMPONENT_OPTIONS.some((option) => value.entries?.has(option) ?? type.getProperty(option))
}

/** The doc comment on the way from the export to the component, or else the comment at the top of its file. */
function summaryOf(checker: ts.TypeChecker, symbol: ts.Symbol, { node }: Value): string {
  const declarationsOf = (name: ts.Node | undefined) =>
    name && ts.isIdentifier(unwrap(name)) ? (symbolOf(checker, unwrap(name))?.declarations ?? []) : []
  const exported = (symbol.declarations ?? []).flatMap((declaration) => [
    declaration,
    ...declarationsOf(
      ts.isExportAssignment(declaration) ? declaration.expression : ts.getNameOfDeclaration(declaration),
    ),
  ])
  if (!ts.isSourceFile(node)) {
    const isShared = checkerAlone(node) ?? ts.findAncestor(node.parent, ts.isFunctionLike)
    return docsOf([...exported, isShared ? undefined : ts.findAncestor(node, ts.isStatement)]).description
  }
  const options = macroCalls(node, 'defineOptions').map((call) => call.parent)
  const written = [
    ...options,
    node.statements.find(ts.isExportAssignment),
    ...declarationsOf(scriptExport(node)),
  ]
  const comments = /^(?:\s*<!--[^]*?-->)*/.exec(blocksOf(node).source)![0]
  const heading = [...comments.matchAll(/<!--([^]*?)-->/g)].find((match) => !isDirective(match[1]!))?.[1]
  return docsOf([...written, ...exported]).description || parseDocs(heading ?? '').description
}

export function describeComponent(
  program: ts.Program,
  evaluator: Evaluator,
  source: ts.SourceFile,
  { name, exportName = 'default' }: CatalogEntry,
): ComponentMeta {
  const checker = program.getTypeChecker()
  if (source.fileName.endsWith('.vue')) blocksOf(source)
  const symbol = evaluator.exportedSymbol(source, exportName)
  if (!symbol) {
    const module = checker.getSymbolAtLocation(source)
    const names = (module ? checker.getExportsOfModule(module) : []).map((other) => other.name)
    throw new Error(`it has no ${exportName} export. It exports ${names.join(', ') || 'nothing'}.`)
  }
  const type = checker.getTypeOfSymbol(symbol)
  const value = evaluator.exported(source, exportName) ?? { node: symbol.declarations![0]! }
  if (!isComponent(value, type))
    throw new Error(`its ${exportName} export is not a component, but ${checker.typeToString(type)}.`)
  if (
    isVague(type) &&
    !ts.resolveModuleName('vue', source.fileName, program.getCompilerOptions(), ts.sys).resolvedModule
  )
    throw new Error('`vue` cannot be found from there. Is it installed?')

  const incomplete: NonNullable<ComponentMeta['incomplete']> = {}
  const context: Context = {
    checker,
    evaluator,
    printer: createTypePrinter(checker),
    unread(section, code) {
      const whole = typeof code === 'string' ? code : codeText(checker, code)
      const text = whole.length > LONGEST_CODE ? `${whole.slice(0, LONGEST_CODE)}…` : whole
      incomplete[section] = [...new Set([...(incomplete[section] ?? []), text])]
    },
  }
  const component = { value, type, layers: layersOf(value) }
  const events = findEvents(context, component)
  const props = describeProps(
    context,
    component,
    events.map((event) => event.name),
  )
  return {
    name,
    kind: 'component',
    description: summaryOf(checker, symbol, value),
    props,
    events: describeEvents(events, props),
    slots: describeSlots(context, component),
    exposed: describeExposed(context, component),
    references: context.printer.references,
    ...(Object.keys(incomplete).length > 0 && { incomplete }),
  }
}

/** Code as its author wrote it: the language tools move a macro's type into an alias of their own. */
function codeText(checker: ts.TypeChecker, node: ts.Node): string {
  if (ts.isSourceFile(node)) return node.fileName.slice(node.fileName.lastIndexOf('/') + 1)
  if (ts.isExportSpecifier(node.parent)) return (node.parent.propertyName ?? node.parent.name).text
  const isMoved = ts.isTypeReferenceNode(node) && node.getText().startsWith('__VLS')
  const alias = isMoved
    ? symbolOf(checker, node.typeName)?.declarations?.find(ts.isTypeAliasDeclaration)
    : undefined
  return oneLine(alias?.type ?? node)
}
