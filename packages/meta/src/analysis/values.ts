import ts from 'typescript'

export type Primitive = string | number | boolean | null | undefined

/** What the parameters of a helper, or the variable of a loop, stand for while its body is read. */
export interface Scope {
  /** The outermost call that led here, which is what the component's author wrote. */
  call: ts.Node
  bound: Map<ts.Node, () => Value>
  outer?: Scope
}

/** A property of an object, or an element of a list. */
export interface Entry {
  /** The node that carries its comment. */
  declaration: ts.Node
  written: ts.Node
  /** In which `written` stands. */
  scope?: Scope
  read: () => Value
}

/** What is known of an expression without running it. With nothing but a node, it is unknown. */
export interface Value {
  node: ts.Node
  scope?: Scope
  constant?: { is: Primitive }
  entries?: Map<string, Entry>
  items?: Entry[]
  /** The name of a class or a global constructor. */
  className?: string
  /** Unknown values that may add to `entries` or `items`. */
  gaps?: Value[]
  /** Of a gap: how many members are written before it. */
  position?: number
  /** The call or operation that gave it. */
  computedBy?: Pick<Value, 'node' | 'scope'>
  /** It may be assigned at any time, so only its name says something true. */
  changing?: boolean
}

export type Evaluate = (node: ts.Node, scope?: Scope) => Value

export const isFunction = (value: Value): boolean => ts.isFunctionLike(value.node)
export const isKnown = (value: Value): boolean =>
  !!(value.constant ?? value.entries ?? value.items ?? value.className) || isFunction(value)
export const isNothing = (value: Value): boolean => !!value.constant && !value.constant.is
export const constant = (node: ts.Node, is: Primitive): Value => ({ node, constant: { is } })
export const entryOf = (value: Value, declaration = value.node): Entry => ({
  declaration,
  written: value.node,
  read: () => value,
})

/** Undefined where only running would tell. */
export const truthOf = (value: Value): boolean | undefined =>
  value.constant ? !!value.constant.is : isKnown(value) || undefined

export const keyOf = (value: Value): string | undefined => value.constant && String(value.constant.is)

/** The elements of a list that is known in full. */
export const allItems = (value: Value): Entry[] | undefined => (value.gaps?.length ? undefined : value.items)

/** `value[key]`, written at `at`. */
export function memberOf(value: Value, key: string | undefined, at: Value): Value {
  if (key === undefined) return at
  if (value.items) return allItems(value)?.[Number(key)]?.read() ?? at
  const entry = value.entries?.get(key)
  if (!entry) {
    const isAbsent = value.entries && !value.gaps?.length && !isFunction(value) && !(key in {})
    return isAbsent ? constant(at.node, undefined) : at
  }
  const index = [...value.entries!.keys()].indexOf(key)
  if (value.gaps?.some(({ position = 0 }) => position > index)) return at
  const member = entry.read()
  return member.changing ? at : member
}

const gapsAfter = (count: number, part: Value, isRead: unknown) =>
  (isRead ? (part.gaps ?? []) : [part]).map((gap) => ({ ...gap, position: count + (gap.position ?? 0) }))

/** `{ ...a, ...b }` */
export function merged(at: Value, parts: Value[]): Value {
  const entries = new Map<string, Entry>()
  const gaps: Value[] = []
  for (const part of parts) {
    if (part.constant) continue
    gaps.push(...gapsAfter(entries.size, part, part.entries ?? isFunction(part)))
    for (const [key, entry] of part.entries ?? []) entries.set(key, entry)
  }
  return { ...at, entries, gaps }
}

/** `[...a, ...b]` */
export function joined(at: Value, parts: Value[]): Value {
  const items: Entry[] = []
  const gaps: Value[] = []
  for (const part of parts) {
    gaps.push(...gapsAfter(items.length, part, part.items))
    items.push(...(part.items ?? []))
  }
  return { ...at, items, gaps }
}

/** Puts what is unknown in `value` down to `at`, which has the better type and says more to the author. */
export function blame(value: Value, at: Value): Value {
  if (ts.isSourceFile(value.node) && !value.entries) return value
  if (!isKnown(value)) return at
  return value.gaps?.length ? { ...value, gaps: [at] } : value
}
