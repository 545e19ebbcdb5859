import ts from 'typescript'
import type { Member } from '../types.ts'
import { setupOf } from './declared.ts'
import { hasStatedType, isReadable, isVague, listedIn, optionOf, typeAt } from './definition.ts'
import { docsOf, docsOfSymbol } from './docs.ts'
import { type Component, type Context, propertiesOf, toMember, writtenType } from './members.ts'
import { usesOfContext } from './setup-context.ts'
import { macroCalls, symbolOf } from './syntax.ts'

/** A template ref sees a ref's value, not the ref. */
function unwrapRef(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  const value = type.getProperty('value')
  const isRef =
    value && type.getProperties().some(({ escapedName }) => String(escapedName).includes('RefSymbol'))
  return isRef ? checker.getTypeOfSymbol(value) : type
}

function describe({ checker, printer }: Context, symbol: ts.Symbol, origin: ts.Node[] = []): Member[] {
  const text = printer.text(unwrapRef(checker, checker.getTypeOfSymbol(symbol)), writtenType(symbol))
  return toMember(symbol.name, text, docsOfSymbol(checker, symbol, origin))
}

/** The members of a call of `defineExpose` or `expose`. */
function exposedByCall(context: Context, call: ts.CallExpression): Member[] {
  const { checker, evaluator } = context
  const [declared, argument] = [call.typeArguments?.[0], call.arguments[0]]
  const written = declared ?? argument
  if (!written) return []
  const type = typeAt(context, written)
  const value = argument && evaluator.evaluate(argument)
  if (!type || isVague(type) || checker.getIndexInfosOfType(type).length) {
    for (const { node } of value?.entries ? (value.gaps ?? []) : [value ?? { node: written }])
      context.unread('exposed', node)
    return [...(value?.entries ?? [])].flatMap(([name, { declaration }]) =>
      toMember(name, 'unknown', docsOf([declaration])),
    )
  }
  const properties = propertiesOf(checker, type)
  if (!properties.length && value && !value.entries && !hasStatedType(context, value.node))
    context.unread('exposed', value.node)
  return properties.flatMap(({ symbol }) => {
    const entry = value?.entries?.get(symbol.name)
    // The comment may be on the function or the variable that is exposed.
    const isTyped = entry && typeAt(context, entry.written)
    return describe(context, symbol, isTyped ? symbolOf(checker, entry.written)?.declarations : [])
  })
}

/** The members that `expose: ['name']` picks from a component written with the Options API. */
function exposedByOption(context: Context, { value, type, layers }: Component): Member[] {
  const option = optionOf(value, 'expose')
  const instance = type?.getConstructSignatures()[0]?.getReturnType()
  return (option ? listedIn(context, 'exposed', option) : []).flatMap((listed) => {
    if (!('name' in listed)) return []
    const symbol = instance?.getProperty(listed.name)
    if (symbol) return describe(context, symbol, listed.declaration ? [listed.declaration] : [])
    const written = layers
      .flatMap((layer) =>
        ['methods', 'computed'].map((name) => optionOf(layer, name)?.entries?.get(listed.name)),
      )
      .findLast((entry) => entry)
    return toMember(listed.name, 'unknown', docsOf([listed.declaration, written?.declaration]))
  })
}

export function describeExposed(context: Context, component: Component): Member[] {
  const { value, layers } = component
  if (!isReadable(value)) context.unread('exposed', value.node)
  for (const gap of value.gaps ?? []) context.unread('exposed', gap.node)
  const option = optionOf(layers.at(-1)!, 'setup')
  const setup = setupOf(value)
  const calls = option && ts.isSourceFile(option.node) ? macroCalls(option.node, 'defineExpose') : []
  if (option && !setup && !ts.isSourceFile(option.node)) context.unread('exposed', option.node)
  for (const use of setup ? usesOfContext(setup, 'expose') : []) {
    if (ts.isCallExpression(use.parent) && use.parent.expression === use) calls.push(use.parent)
    else context.unread('exposed', use.parent)
  }
  const members = [
    ...calls.flatMap((call) => exposedByCall(context, call)),
    ...exposedByOption(context, component),
  ]
  return [...new Map(members.map((member) => [member.name, member])).values()]
}
