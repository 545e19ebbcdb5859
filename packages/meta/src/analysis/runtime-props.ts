import ts from 'typescript'
import { propertyType } from './declared.ts'
import { defaultText } from './defaults.ts'
import { hasStatedType, isVague, type Listed, typeAt } from './definition.ts'
import { type Docs, docsOf, docsOfSymbol } from './docs.ts'
import { type Context, mentionsBoolean, type Property, writtenType } from './members.ts'
import { oneLine, symbolOf } from './syntax.ts'
import { type Entry, isNothing, truthOf, type Value } from './values.ts'

/** A prop before it is merged with those that it overrides. */
export interface FoundProp {
  name: string
  docs: Docs
  type: string
  values: string[]
  required: boolean
  default?: string
}

const PRIMITIVES = ['String', 'Number', 'Boolean', 'Symbol', 'BigInt', 'Object']

/** The names of the constructors in `String` or `[String, null]`, if all are known. */
function constructorsOf(type: Value | undefined): string[] | undefined {
  if (!type || type.constant) return []
  const names = (type.items?.map(({ read }) => read()) ?? [type]).map((part) =>
    isNothing(part) ? 'null' : part.className,
  )
  return names.includes(undefined) || type.gaps?.length ? undefined : (names as string[])
}

const constructorText = (name: string) =>
  PRIMITIVES.includes(name) ? name.toLowerCase() : name === 'Array' ? 'unknown[]' : name

function propTypeArgument(type: ts.Type | undefined) {
  return type?.aliasSymbol?.name === 'PropType' ? type.aliasTypeArguments?.[0] : undefined
}

/** The values that a `PropType`, a constructor, or a choice or list of those allows. Nothing if any is unknown. */
function madeBy(checker: ts.TypeChecker, given: ts.Type | undefined): ts.Type[] | undefined {
  if (!given) return undefined
  const stated = propTypeArgument(given)
  if (stated) return [stated]
  const type = checker.getNonNullableType(given)
  const parts = type.isUnion() ? type.types : checker.isArrayLikeType(type) && [type.getNumberIndexType()]
  if (parts) {
    const made = parts.map((part) => madeBy(checker, part))
    return made.includes(undefined) ? undefined : [...new Set(made.flatMap((types) => types!))]
  }
  const [calls, constructions] = [type.getCallSignatures(), type.getConstructSignatures()]
  // Calling `Date` gives a string, and constructing `String` an object.
  const isPrimitive = PRIMITIVES.some(
    (name) => name !== 'Object' && type.symbol?.name === `${name}Constructor`,
  )
  const signature = (isPrimitive ? undefined : constructions[0]) ?? calls[0]
  return signature ? [signature.getReturnType()] : madeBy(checker, propertyType(checker, type, 'type'))
}

/** The `T` of `Object as PropType<T>` or `Object as () => T`, in TypeScript or in a doc comment. */
function castOf(context: Context, { written, declaration }: Entry) {
  const cast = ts.isAsExpression(written) || ts.isTypeAssertionExpression(written) ? written.type : undefined
  if (cast && ts.isFunctionTypeNode(cast) && typeAt(context, cast))
    return { type: context.checker.getTypeFromTypeNode(cast.type), written: cast.type }
  const type = propTypeArgument(typeAt(context, written)) ?? propTypeArgument(typeAt(context, declaration))
  return type && { type, written: cast && ts.isTypeReferenceNode(cast) ? cast.typeArguments?.[0] : undefined }
}

function printed({ printer }: Context, type: ts.Type, written?: ts.TypeNode) {
  return { type: printer.text(type, written, true), values: printer.values(type, written) }
}

/** Options that code would have to make, as far as their type tells. */
function optionsByType(context: Context, listed: Listed, option: Value | undefined, typed?: Property) {
  const { checker, evaluator, printer } = context
  const unread = option?.gaps?.[0] ?? option
  const type = listed.property?.type ?? (unread && typeAt(context, unread.node))
  const isStated = type && !isVague(type) && (!unread || hasStatedType(context, unread.node))
  // Vue's types take options that may be absent for the prop's value.
  const inferred = listed.property?.required === false ? undefined : typed?.type
  const valueTypes = inferred ? [inferred] : madeBy(checker, type)
  const valueType = valueTypes?.find(mentionsBoolean) ?? valueTypes?.[0]
  const shown = (valueTypes ?? []).map((part) => printed(context, part))
  const required = propertyType(checker, type, 'required')
  const given = propertyType(checker, type, 'default')
  const { declaration } = listed
  const written =
    listed.entry?.written ??
    (declaration && ts.isPropertyAssignment(declaration) ? declaration.initializer : undefined)

  function defaultValue() {
    if (isStated && !given && valueType) return mentionsBoolean(valueType) ? 'false' : undefined
    if (isStated && given!.flags & ts.TypeFlags.Unit) return printer.text(given!)
    // The type says that there is a default, and the argument of the helper says which.
    const entry = isStated && !unread && written && evaluator.evaluate(written).entries?.get('default')
    if (entry)
      return defaultText(
        context,
        entry,
        !valueType || !checker.getNonNullableType(valueType).getCallSignatures().length,
      )
    if (!written && declaration)
      context.unread('props', ts.getNameOfDeclaration(declaration as ts.Declaration) ?? declaration)
    return written && !ts.isAccessor(written) ? oneLine(written) : undefined
  }

  if (!isStated && unread) context.unread('props', unread.node)
  else if (!valueType && (declaration ?? unread)) context.unread('props', declaration ?? unread!.node)
  return {
    type: [...new Set(shown.map(({ type }) => type))].join(' | ') || 'unknown',
    values: shown.flatMap(({ values }) => values),
    required: !!required && checker.typeToString(required) === 'true',
    default: defaultValue(),
  }
}

/** A prop that is declared at run time, as in `size: { type: String, default: 'md' }`. `typed` is what types say of it. */
export function runtimeProp(
  context: Context,
  listed: Listed,
  typed?: Property,
  preferTyped = false,
): FoundProp {
  const { checker } = context
  const { name, entry, declaration } = listed
  const option = entry?.read()
  const named = entry && typeAt(context, entry.written) && symbolOf(checker, entry.written)?.valueDeclaration
  const own = docsOf([declaration, option?.entries && named ? named : undefined])
  const docs = own.description || !typed ? own : { ...docsOfSymbol(checker, typed.symbol), ...definedIn(own) }
  if (typed && isVague(typed.type)) typed = undefined

  const isRead = !option || option.constant || option.className || option.items || option.entries
  if (listed.property || !isRead || (option?.entries && option.gaps?.length))
    return { name, docs, ...optionsByType(context, listed, option, typed) }

  const options = option?.entries
  const typeEntry = options ? options.get('type') : entry
  const constructors = constructorsOf(typeEntry?.read())
  const cast = typeEntry && castOf(context, typeEntry)
  // Inside a helper or an installed package, the written type is the less exact one.
  const isIndirect = !entry || option!.computedBy || option!.scope || !typeAt(context, entry.written)
  const described =
    typed && (preferTyped || isIndirect || (!cast && !constructors))
      ? printed(context, typed.type, writtenType(typed.symbol))
      : cast
        ? printed(context, cast.type, cast.written)
        : { type: (constructors?.map(constructorText) ?? ['unknown']).join(' | ') || 'any', values: [] }

  const flag = (key: string) => {
    const found = options?.get(key)
    const truth = found ? truthOf(found.read()) : false
    if (truth === undefined) context.unread('props', found!.declaration)
    return !!truth
  }
  const required = flag('required')
  const given = options?.get('default')
  const valueType = cast?.type ?? typed?.type
  const isFunctionProp = constructors
    ? typeEntry?.read().className === 'Function'
    : !!valueType && checker.getNonNullableType(valueType).getCallSignatures().length > 0
  const isBoolean = constructors ? constructors.includes('Boolean') : valueType && mentionsBoolean(valueType)
  // Vue makes an absent boolean prop `false`.
  const implied = isBoolean && !required ? 'false' : undefined
  const value = given ? defaultText(context, given, !isFunctionProp && !flag('skipFactory')) : implied
  return { name, docs, ...described, required, default: value }
}

const definedIn = (docs: Docs) => Object.fromEntries(Object.entries(docs).filter(([, value]) => value))
