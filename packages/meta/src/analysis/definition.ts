import ts from 'typescript'
import type { Section } from '../types.ts'
import { checkerAlone } from './installed.ts'
import { type Context, inWrittenOrder, type Layer, type Property, propertiesOf } from './members.ts'
import { isAmbient, symbolOf } from './syntax.ts'
import { type Entry, isFunction, isNothing, keyOf, type Value } from './values.ts'

export const isReadable = (component: Value): boolean => !!component.entries || isFunction(component)

export function optionOf(component: Value, name: string): Value | undefined {
  const value = component.entries?.get(name)?.read()
  return value && !isNothing(value) ? value : undefined
}

/** A component and all that it extends and mixes in, in the order that Vue merges them: the last one wins. */
export function layersOf(component: Value, within: ts.Node[] = []): Layer[] {
  const depth = within.length
  if (!isReadable(component) || within.includes(component.node)) return [{ node: component.node, depth }]
  const mixins = optionOf(component, 'mixins')
  const bases = [
    optionOf(component, 'extends'),
    ...(mixins?.items ? [...mixins.items.map(({ read }) => read()), ...(mixins.gaps ?? [])] : [mixins]),
    ...(component.gaps ?? []),
  ]
  return [
    ...bases.flatMap((base) => (base && !isNothing(base) ? layersOf(base, [...within, component.node]) : [])),
    { ...component, depth },
  ]
}

export const isVague = (type: ts.Type): boolean => !!(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))

/** Nothing for a node of an installed package's code, which is read without types. */
export function typeAt({ checker }: Context, node: ts.Node): ts.Type | undefined {
  return checkerAlone(node) || ts.isSourceFile(node) ? undefined : checker.getTypeAtLocation(node)
}

/** Whether an author stated the type of this value. One that is inferred from unread code may lack members. */
export function hasStatedType(context: Context, node: ts.Node): boolean {
  const { checker } = context
  const type = typeAt(context, node)
  if (!type || isVague(type)) return false
  if (ts.isCallExpression(node)) return !!checker.getResolvedSignature(node)?.declaration?.type
  if (ts.isPropertyAccessExpression(node)) return hasStatedType(context, node.expression)
  const declaration = ts.isIdentifier(node) ? symbolOf(checker, node)?.valueDeclaration : undefined
  if (!declaration || isAmbient(declaration)) return !!declaration
  const { node: origin } = context.evaluator.evaluate(node)
  return ts.isCallExpression(origin) && hasStatedType(context, origin)
}

/** A member of a `props` or `emits` option. One with neither entry nor property is a name in a list. */
export interface Listed {
  name: string
  declaration?: ts.Node
  entry?: Entry
  /** Where only the type of the option tells of it. */
  property?: Property
}

function listedByType(context: Context, section: Section, { node }: Value): Listed[] {
  const { checker } = context
  const type = typeAt(context, node)
  let found: Listed[] = []
  let isClosed = false
  if (type && checker.isArrayLikeType(type) && !isVague(type)) {
    const element = type.getNumberIndexType()
    const names = element?.isUnion() ? element.types : [element]
    found = names.flatMap((name) => (name?.isStringLiteral() ? { name: name.value } : []))
    isClosed = found.length === names.length
  } else if (
    type &&
    !ts.isComputedPropertyName(node) &&
    !ts.isBinaryExpression(node) &&
    !type.getCallSignatures().length
  ) {
    found = inWrittenOrder(propertiesOf(checker, type)).map((property) => ({
      name: property.symbol.name,
      declaration: property.symbol.declarations?.[0],
      property,
    }))
    isClosed = !checker.getIndexInfosOfType(type).length && found.every(({ property }) => property!.required)
  }
  if (!isClosed || !found.length || !hasStatedType(context, node)) context.unread(section, node)
  return found
}

/** The members of a `props` or `emits` option as written. A file stands for what its macros declare. */
export function listedIn(context: Context, section: Section, option: Value): (Listed | ts.SourceFile)[] {
  if (ts.isSourceFile(option.node)) return [option.node]
  if (isNothing(option)) return []
  if (!option.entries && !option.items) return listedByType(context, section, option)

  const written: (Listed | ts.SourceFile)[][] = option.items
    ? option.items.map(({ read, declaration, written }) => {
        const type = read().constant ? undefined : typeAt(context, read().node)
        const name = type?.isStringLiteral() ? type.value : keyOf(read())
        if (name === undefined) context.unread(section, written)
        return name === undefined ? [] : [{ name, declaration }]
      })
    : [...option.entries!].map(([name, entry]) => [{ name, entry, declaration: entry.declaration }])
  for (const gap of (option.gaps ?? []).toReversed()) {
    const more = listedIn(context, section, gap)
    if (gap.position !== undefined) written.splice(gap.position, 0, more)
    else written.push(more.filter((member) => !('name' in member && option.entries?.has(member.name))))
  }
  return written.flat()
}

/** The nearest members come first, and a member that is declared again keeps a comment that it lacks. */
export function mergeLayers<Found extends { name: string; docs: { description: string } }>(
  layers: Layer[],
  membersIn: (layer: Value) => Found[],
  keyFor: (name: string) => string = (name) => name,
): Found[] {
  const lists = layers.map((layer) => ({ depth: layer.depth, members: membersIn(layer) }))
  const winners = new Map<string, Found>()
  for (const member of lists.flatMap(({ members }) => members)) {
    const description = member.docs.description || (winners.get(keyFor(member.name))?.docs.description ?? '')
    winners.set(keyFor(member.name), { ...member, docs: { ...member.docs, description } })
  }
  const order = lists
    .toSorted((a, b) => a.depth - b.depth)
    .flatMap(({ members }) => members.map(({ name }) => keyFor(name)))
  return [...new Set(order)].map((key) => winners.get(key)!)
}
