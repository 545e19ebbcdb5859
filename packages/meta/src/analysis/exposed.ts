import ts from 'typescript'
import type { Member } from '../types.ts'
import { docsOfSymbol } from './docs.ts'
import { type Context, propertiesOf, toMember, writtenType } from './members.ts'
import { descendants, macroCalls, nameOf, symbolOf } from './syntax.ts'
import { entriesOf, follow } from './values.ts'

/** A template ref sees a ref's value, not the ref. */
function unwrapRef(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  const value = type.getProperty('value')
  const isRef =
    value && type.getProperties().some(({ escapedName }) => String(escapedName).includes('RefSymbol'))
  return isRef ? checker.getTypeOfSymbol(value) : type
}

/** The members that `expose: ['name']` picks from a component written with the Options API. */
function exposedByOption({ checker, source }: Context, component: ts.Type): ts.Symbol[] {
  const option = descendants(source, ts.isPropertyAssignment).find(({ name }) => nameOf(name) === 'expose')
  const list = option && follow(checker, option.initializer)
  const instance = component.getConstructSignatures()[0]?.getReturnType()
  if (!list || !ts.isArrayLiteralExpression(list)) return []
  return list.elements.filter(ts.isStringLiteralLike).flatMap(({ text }) => instance?.getProperty(text) ?? [])
}

export function describeExposed(context: Context, component: ts.Type): Member[] {
  const { checker, source, printer } = context
  const [call] = macroCalls(source, 'defineExpose')
  const [declared, argument] = [call?.typeArguments?.[0], call?.arguments[0]]
  const type = declared
    ? checker.getTypeFromTypeNode(declared)
    : argument && checker.getTypeAtLocation(argument)
  const symbols = type
    ? propertiesOf(checker, type).map(({ symbol }) => symbol)
    : exposedByOption(context, component)
  const values = entriesOf(checker, argument)

  return symbols.flatMap((symbol) => {
    const value = values.get(symbol.name)
    // The comment may be on the function or the variable that is exposed.
    const origin = (value && symbolOf(checker, value)?.declarations) ?? []
    const text = printer.text(unwrapRef(checker, checker.getTypeOfSymbol(symbol)), writtenType(symbol))
    return toMember(symbol.name, text, docsOfSymbol(checker, symbol, origin))
  })
}
