import ts from 'typescript'
import type { ComponentMeta as VueMeta } from 'vue-component-meta'
import type { PropMember } from '../types.ts'
import { docsOfSymbol } from './docs.ts'
import { type Context, describeProperty, propertiesOf, type Property } from './members.ts'
import { descendants, macroCalls, nameOf, typeParts } from './syntax.ts'
import { defaultText, entriesOf } from './values.ts'

interface WrittenDefault {
  node: ts.Node
  /** A destructured default is the value itself, never a factory. */
  literal?: boolean
}

/** Each `defineModel` call by the name of its prop. */
export function modelCalls(source: ts.SourceFile): Map<string, ts.CallExpression> {
  return new Map(
    macroCalls(source, 'defineModel').map((call) => {
      const [first] = call.arguments
      return [first && ts.isStringLiteralLike(first) ? first.text : 'modelValue', call]
    }),
  )
}

function destructuredDefaults(
  { checker, source }: Context,
  call: ts.CallExpression,
): [string, WrittenDefault][] {
  const holder = ts.isVariableDeclaration(call.parent) ? call.parent : undefined
  // The language tools move the call into a variable of their own, and destructure that.
  const pattern = descendants(source, ts.isVariableDeclaration).find(
    ({ name, initializer }) =>
      ts.isObjectBindingPattern(name) &&
      initializer &&
      (initializer === call ||
        (holder?.name.getText().startsWith('__VLS') &&
          checker.getSymbolAtLocation(initializer)?.valueDeclaration === holder)),
  )?.name as ts.ObjectBindingPattern | undefined
  return (pattern?.elements ?? []).flatMap(
    ({ name, propertyName, initializer }): [string, WrittenDefault][] =>
      initializer ? [[nameOf(propertyName ?? name), { node: initializer, literal: true }]] : [],
  )
}

function writtenDefaults(context: Context): Map<string, WrittenDefault> {
  const { checker, source } = context
  const defaults = new Map(
    macroCalls(source, 'defineProps').flatMap((call) => destructuredDefaults(context, call)),
  )
  for (const [name, node] of entriesOf(checker, macroCalls(source, 'withDefaults')[0]?.arguments[1]))
    defaults.set(name, { node })
  for (const [name, call] of modelCalls(source)) {
    const node = entriesOf(checker, call.arguments.at(-1)).get('default')
    if (node) defaults.set(name, { node })
  }
  return defaults
}

/** The options of a prop that is declared at run time, as in `size: { type: String, default: 'md' }`. */
function runtimeOptions(checker: ts.TypeChecker, symbol: ts.Symbol) {
  return entriesOf(checker, symbol.declarations?.find(ts.isPropertyAssignment)?.initializer)
}

function publicProperties({ checker, source }: Context, component: ts.Type, vue: VueMeta): Property[] {
  const instance = component.getConstructSignatures()[0]?.getReturnType()
  const holder = instance ? instance.getProperty('$props') : component.getCallSignatures()[0]?.parameters[0]
  const all = holder ? propertiesOf(checker, checker.getTypeOfSymbol(holder)) : []

  // The declared type is nearer to what the author wrote than the component's, which Vue has mapped.
  const written = macroCalls(source, 'defineProps')[0]?.typeArguments?.[0]
  if (written) {
    typeParts(checker, written)
    const models = modelCalls(source)
    return [
      ...propertiesOf(checker, checker.getTypeFromTypeNode(written)),
      ...all.filter(({ symbol }) => models.has(symbol.name)),
    ]
  }
  const listeners = vue.events.map(({ name }) => `on${name.replaceAll('-', '')}`.toLowerCase())
  const own = vue.props.filter(({ global, name }) => !global && !listeners.includes(name.toLowerCase()))
  return all.filter(({ symbol }) => own.some(({ name }) => name === symbol.name))
}

const mentionsBoolean = (type: ts.Type): boolean =>
  type.isUnionOrIntersection() ? type.types.some(mentionsBoolean) : !!(type.flags & ts.TypeFlags.BooleanLike)

/** Generic components write `Flag & boolean` so that Vue sees a boolean, which the checker reduces to `Flag`. */
function isMarkedBoolean(symbol: ts.Symbol): boolean {
  const written = symbol.declarations?.find(ts.isPropertySignature)?.type
  return (
    !!written &&
    ts.isIntersectionTypeNode(written) &&
    written.types.some(({ kind }) => kind === ts.SyntaxKind.BooleanKeyword)
  )
}

export function describeProps(context: Context, component: ts.Type, vue: VueMeta): PropMember[] {
  const { checker, source } = context
  const defaults = writtenDefaults(context)
  const models = modelCalls(source)

  return publicProperties(context, component, vue).flatMap((property) => {
    const { symbol, type } = property
    const options = runtimeOptions(checker, symbol)
    const written =
      defaults.get(symbol.name) ?? (options.has('default') ? { node: options.get('default')! } : undefined)
    const required = options.get('required')?.getText() === 'true' || (property.required && !written)
    const isFunction = checker.getNonNullableType(type).getCallSignatures().length > 0
    // Vue makes an absent boolean prop `false`.
    const implied = !required && (mentionsBoolean(type) || isMarkedBoolean(symbol)) ? 'false' : undefined
    const value = written ? defaultText(checker, written.node, !written.literal && !isFunction) : implied

    const call = models.get(symbol.name)
    const statement = call && ts.findAncestor(call, ts.isStatement)
    return describeProperty(
      context,
      property,
      docsOfSymbol(checker, symbol, statement ? [statement] : []),
    ).map((prop) => ({
      ...prop,
      required,
      default: value === undefined || value === 'undefined' ? prop.default : value,
      model: vue.events.some(({ name }) => name === `update:${symbol.name}`) || undefined,
    }))
  })
}
