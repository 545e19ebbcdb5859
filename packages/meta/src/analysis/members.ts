import ts from 'typescript'
import type { Member, PropMember } from '../types.ts'
import { type Docs, docsOfSymbol } from './docs.ts'
import type { TypePrinter } from './type-printer.ts'

export interface Context {
  checker: ts.TypeChecker
  source: ts.SourceFile
  printer: TypePrinter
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

export function describeProperty(
  { checker, printer }: Context,
  { symbol, type, required }: Property,
  docs = docsOfSymbol(checker, symbol),
): PropMember[] {
  const written = writtenType(symbol)
  return toMember(symbol.name, printer.text(type, written, !required), docs).map((member) => ({
    ...member,
    default: docs.default,
    required,
    values: printer.values(type, written),
  }))
}
