import ts from 'typescript'
import type { ComponentMeta } from '../types.ts'
import { docsOf } from './docs.ts'
import { describeProperty, propertiesOf } from './members.ts'
import { descendants, typeParts } from './syntax.ts'
import { createTypePrinter } from './type-printer.ts'

const isTypeDeclaration = (node: ts.Node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

export function describeType(checker: ts.TypeChecker, source: ts.SourceFile, name: string): ComponentMeta {
  const declaration = descendants(source, isTypeDeclaration).find((node) => node.name.text === name)
  if (!declaration) throw new Error(`it declares no type named ${name}.`)
  const printer = createTypePrinter(checker)
  const type = checker.getTypeAtLocation(declaration.name)
  const hasFields = typeParts(checker, declaration).some(
    (part) => ts.isInterfaceDeclaration(part) || ts.isTypeLiteralNode(part) || ts.isMappedTypeNode(part),
  )
  const props = hasFields
    ? propertiesOf(checker, type).flatMap((property) =>
        describeProperty({ checker, source, printer }, property),
      )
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
