import ts from 'typescript'
import type { Member, Section } from '../types.ts'
import type { Docs } from './docs.ts'
import type { Evaluator } from './evaluator.ts'
import { isIgnoredByVue, typeParts } from './syntax.ts'
import type { TypePrinter } from './type-printer.ts'
import type { Value } from './values.ts'

export interface Context {
  checker: ts.TypeChecker
  printer: TypePrinter
  evaluator: Evaluator
  /** Marks a list as incomplete, because of this code. */
  unread: (section: Section, code: ts.Node | string) => void
}

/** A component or a mixin, and how many steps of inheritance away it is. */
export type Layer = Value & { depth: number }

export interface Component {
  value: Value
  type?: ts.Type
  /** What it inherits from, and last itself. */
  layers: Layer[]
}

/** A list of one, or of none for a hidden member. */
export function toMember(
  name: string,
  type: string,
  { description, deprecated, since, hidden }: Docs,
): Member[] {
  return hidden ? [] : [{ name, description, type, deprecated, since }]
}

/** The type annotation of a property, if it has exactly one. */
export function writtenType(symbol: ts.Symbol): ts.TypeNode | undefined {
  return symbol.declarations?.filter(ts.isPropertySignature).at(0)?.type
}

export interface Property {
  symbol: ts.Symbol
  type: ts.Type
  required: boolean
}

/** For a union, the properties of every variant; one that some variant lacks is optional. */
export function propertiesOf(checker: ts.TypeChecker, type: ts.Type): Property[] {
  const variants = (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike)),
  )
  const symbols = new Map<string, ts.Symbol>()
  for (const symbol of variants.flatMap((variant) => variant.getProperties())) {
    if (!symbols.has(symbol.name)) symbols.set(symbol.name, type.getProperty(symbol.name) ?? symbol)
  }
  return [...symbols.values()].map((symbol) => ({
    symbol,
    type: checker.getTypeOfSymbol(symbol),
    required: variants.every((variant) => {
      const own = variant.getProperty(symbol.name)
      return own && !(own.flags & ts.SymbolFlags.Optional)
    }),
  }))
}

/** The checker lists the members of `Pick` or `Omit` by when it first met their names. */
export function inWrittenOrder(properties: Property[], parts: ts.Node[] = []): Property[] {
  const owners = [...parts]
  const places = new Map(
    properties.map((property) => {
      const declaration = property.symbol.declarations?.[0]
      if (!declaration) return [property, [Infinity, 0]] as const
      if (!owners.includes(declaration.parent)) owners.push(declaration.parent)
      return [property, [owners.indexOf(declaration.parent), declaration.pos]] as const
    }),
  )
  return properties.toSorted((a, b) => {
    const [first, second] = [places.get(a)!, places.get(b)!]
    return first[0] - second[0] || first[1] - second[1]
  })
}

/** The members of a macro's type argument. A type that allows any name marks `section` as incomplete. */
export function writtenProperties(
  context: Context,
  section: Section | undefined,
  written: ts.TypeNode,
): Property[] {
  const { checker } = context
  const parts = typeParts(checker, written)
  const type = checker.getTypeFromTypeNode(written)
  const isOpen = (part: ts.Type) =>
    part.flags & ts.TypeFlags.Any ||
    checker.getIndexInfosOfType(part).some((index) => !(index.type.flags & ts.TypeFlags.Never))
  const ignored = section ? parts.filter(isIgnoredByVue).map((part) => checker.getTypeAtLocation(part)) : []
  if (section && isOpen(type) && !ignored.some(isOpen)) context.unread(section, written)
  const isAttribute = ({ symbol }: Property) =>
    ignored.some((part) => part.getProperty(symbol.name)) &&
    !symbol.declarations?.some(({ parent }) => parts.includes(parent) && !isIgnoredByVue(parent))
  return inWrittenOrder(
    propertiesOf(checker, type).filter((property) => !isAttribute(property)),
    parts,
  )
}

export const mentionsBoolean = (type: ts.Type): boolean =>
  type.isUnionOrIntersection() ? type.types.some(mentionsBoolean) : !!(type.flags & ts.TypeFlags.BooleanLike)
