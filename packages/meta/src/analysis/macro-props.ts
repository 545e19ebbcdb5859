import ts from 'typescript'
import { propertyType } from './declared.ts'
import { defaultText } from './defaults.ts'
import { isVague } from './definition.ts'
import { docsOf, docsOfSymbol } from './docs.ts'
import { type Context, mentionsBoolean, type Property, writtenProperties, writtenType } from './members.ts'
import { type FoundProp, runtimeProp } from './runtime-props.ts'
import { descendants, macroCalls, nameOf, oneLine } from './syntax.ts'
import { type Entry, entryOf, keyOf, memberOf, truthOf } from './values.ts'

/** The defaults in `{ size = 'md' }`. Each is the value itself, never a factory. */
export function patternDefaults(context: Context, pattern: ts.BindingName | undefined): Map<string, string> {
  const elements = pattern && ts.isObjectBindingPattern(pattern) ? pattern.elements : []
  return new Map(
    elements.flatMap(({ name, propertyName, initializer }) => {
      if (!initializer) return []
      const entry = { ...entryOf(context.evaluator.evaluate(initializer)), written: initializer }
      return [[nameOf(propertyName ?? name), defaultText(context, entry, false)] as const]
    }),
  )
}

export function destructuredDefaults(context: Context, call: ts.CallExpression): Map<string, string> {
  const holder = ts.isVariableDeclaration(call.parent) ? call.parent : undefined
  // The language tools move the call into a variable of their own, and destructure that.
  const declaration = descendants(call.getSourceFile(), ts.isVariableDeclaration).find(
    ({ name, initializer }) =>
      ts.isObjectBindingPattern(name) &&
      initializer &&
      (initializer === call ||
        (holder?.name.getText().startsWith('__VLS') &&
          context.checker.getSymbolAtLocation(initializer)?.valueDeclaration === holder)),
  )
  return patternDefaults(context, declaration?.name)
}

/** Generic components write `Flag & boolean` so that Vue sees a boolean, which the checker reduces to `Flag`. */
const isBoolean = (type: ts.Type, written?: ts.TypeNode) =>
  mentionsBoolean(type) ||
  (!!written &&
    ts.isIntersectionTypeNode(written) &&
    written.types.some(({ kind }) => kind === ts.SyntaxKind.BooleanKeyword))

/** Whether Vue's compiler gives it the type `Function` and no other. */
function isFunctionProp(type: ts.Type): boolean {
  return (type.isUnion() ? type.types : [type]).every(
    (part) =>
      part.flags & ts.TypeFlags.Undefined ||
      part.getCallSignatures().length ||
      part.getSymbol()?.name === 'Function',
  )
}

/** A prop that only a type declares. */
export function typedProp(
  { checker, printer }: Context,
  { symbol, type, required }: Property,
  value?: string,
): FoundProp {
  const written = writtenType(symbol)
  return {
    name: symbol.name,
    docs: docsOfSymbol(checker, symbol),
    type: printer.text(type, written, !required),
    values: printer.values(type, written),
    required: required && value === undefined,
    default: value,
  }
}

/** The props of `defineProps<Props>()`. */
export function propsOfType(context: Context, call: ts.CallExpression): FoundProp[] {
  const destructured = destructuredDefaults(context, call)
  const given = macroCalls(call.getSourceFile(), 'withDefaults')[0]?.arguments[1]
  const defaults = given && context.evaluator.evaluate(given)
  const unread = defaults && (defaults.entries ? (defaults.gaps ?? []) : [defaults])

  function defaultOf({ symbol, type, required }: Property) {
    const { name } = symbol
    if (destructured.has(name)) return destructured.get(name)
    const entry = defaults?.entries?.get(name)
    if (entry && memberOf(defaults!, name, defaults!) !== defaults)
      return defaultText(context, entry, !isFunctionProp(type))
    const source = unread?.findLast(({ node }) => {
      const holder = context.checker.getTypeAtLocation(node)
      return isVague(holder) || !holder.getProperties().length || holder.getProperty(name)
    })
    if (source) return `${oneLine(source.node)}.${name}`
    if (entry) return defaultText(context, entry, !isFunctionProp(type))
    // Vue makes an absent boolean prop `false`.
    return !required && isBoolean(type, writtenType(symbol)) ? 'false' : undefined
  }

  return writtenProperties(context, 'props', call.typeArguments![0]!).map((property) =>
    typedProp(context, property, defaultOf(property)),
  )
}

export interface Model extends FoundProp {
  /** Whether its event may carry `undefined`. */
  mayBeUnset: boolean
}

/** The prop of each `defineModel`. */
export function modelsOf(context: Context, source: ts.SourceFile): Model[] {
  const { checker, evaluator, printer } = context
  return macroCalls(source, 'defineModel').map((call) => {
    const [first, second] = call.arguments
    const isNamed = first && ts.isStringLiteralLike(first)
    const name = isNamed ? keyOf(evaluator.evaluate(first))! : 'modelValue'
    const given = isNamed ? second : first
    const declaration = ts.findAncestor(call, ts.isStatement)!
    const entry: Entry | undefined = given && {
      declaration,
      written: given,
      read: () => evaluator.evaluate(given),
    }
    const options = entry?.read().entries
    const prop = { ...runtimeProp(context, { name, entry, declaration }), docs: docsOf([declaration]) }
    const value = options?.get('default')
    const required = options?.has('required') && truthOf(options.get('required')!.read())
    const mayBeUnset = !value && !required

    const written = call.typeArguments?.[0]
    // Without a type argument it is inferred from the default, or from the function that makes it.
    const held = written ? undefined : propertyType(checker, checker.getTypeAtLocation(call), 'value')
    const type = written
      ? checker.getTypeFromTypeNode(written)
      : held && checker.getBaseTypeOfLiteralType(held.getCallSignatures()[0]?.getReturnType() ?? held)
    if (!type || (!written && (options?.has('type') || isVague(type)))) return { ...prop, mayBeUnset }
    const implied = written && !required && isBoolean(type, written) ? 'false' : prop.default
    return {
      ...prop,
      mayBeUnset,
      type: printer.text(type, written, !required),
      values: printer.values(type, written),
      default: value ? defaultText(context, value, !written || !isFunctionProp(type)) : implied,
    }
  })
}
