import ts from 'typescript'
import type { ComponentMeta } from '../types.ts'
import { docsOf, docsOfSymbol } from './docs.ts'
import { inWrittenOrder, propertiesOf, toMember, writtenType } from './members.ts'
import { descendants, typeParts } from './syntax.ts'
import { createTypePrinter } from './type-printer.ts'

const isTypeDeclaration = (node: ts.Node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

export function describeType(checker: ts.TypeChecker, source: ts.SourceFile, name: string): ComponentMeta {
  const declaration = descendants(source, isTypeDeclaration).find((node) => node.name.text === name)
  if (!declaration) throw new Error(`it declares no type named ${name}.`)
  const printer = createTypePrinter(checker)
  const type = checker.getTypeAtLocation(declaration.name)
  const parts = typeParts(checker, declaration)
  const hasFields = parts.some(
    (part) => ts.isInterfaceDeclaration(part) || ts.isTypeLiteralNode(part) || ts.isMappedTypeNode(part),
  )
  const props = hasFields
    ? inWrittenOrder(propertiesOf(checker, type), parts).flatMap(({ symbol, type, required }) => {
        const [docs, written] = [docsOfSymbol(checker, symbol), writtenType(symbol)]
        return toMember(symbol.name, printer.text(type, written, !required), docs).map((member) => ({
          ...member,
          default: docs.default,
          required,
          values: printer.values(type, written),
        }))
      })
    : []
  // A union or a function is explained by its definition, which properties alone do not show.
  if (!props.length || type.isUnion()) printer.addReference(checker.getSymbolAtLocation(declaration.name))
  const { description } = docsOf([declaration])
  return {
    name,
    kind: 'type',
    description,
    props,
    events: [],
    slots: [],
    exposed: [],
    references: printer.references,
  }
}
