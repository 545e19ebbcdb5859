import ts from 'typescript'
import type { Resolver } from './references.ts'
import { descendants, unwrap } from './syntax.ts'
import {
  allItems,
  blame,
  constant,
  type Entry,
  entryOf,
  type Evaluate,
  isFunction,
  isKnown,
  joined,
  keyOf,
  merged,
  type Scope,
  truthOf,
  type Value,
} from './values.ts'

type Argument = () => Value
type Builtin = (at: Value, ...values: Value[]) => Value | undefined

const list = (at: Value, items: Entry[] | undefined) => items && { ...at, items }
const object = (at: Value, entries: [string, Entry][]): Value => ({ ...at, entries: new Map(entries) })
const same: Builtin = (_, value) => value

const defineComponent: Builtin = (at, first, ...options) =>
  isFunction(first) ? merged(at, [...options, object(at, [['setup', entryOf(first)]])]) : first

function eachEntry(pick: (key: Value, entry: Entry) => Value): Builtin {
  return (at, { entries, gaps }) =>
    entries && !gaps?.length
      ? list(
          at,
          [...entries].map(([key, entry]) =>
            entryOf(pick(constant(entry.declaration, key), entry), entry.declaration),
          ),
        )
      : undefined
}

const fromEntries: Builtin = (at, pairs) => {
  const parts = allItems(pairs)?.map(({ read, declaration }) => {
    const [name, value] = allItems(read()) ?? []
    const key = name && keyOf(name.read())
    return key !== undefined && value ? object(at, [[key, { ...value, declaration }]]) : at
  })
  return parts && merged(at, parts)
}

/** A list of names as the object that Vue makes of it. */
const asObject = (value: Value) =>
  value.items
    ? merged(
        value,
        value.items
          .map((item) => {
            const key = keyOf(item.read())
            const entry = entryOf(constant(item.written, null), item.declaration)
            return key === undefined ? item.read() : object(value, [[key, entry]])
          })
          .concat(value.gaps ?? []),
      )
    : value

/** Functions of the language and of Vue, the last two as its compiler writes them. */
const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    'Object.freeze': same,
    'Object.seal': same,
    'Object.assign': (at, ...parts) => merged(isFunction(parts[0]!) ? parts[0]! : at, parts),
    'Object.keys': eachEntry((key) => key),
    'Object.values': eachEntry((_, entry) => entry.read()),
    'Object.entries': eachEntry((key, entry) => ({ node: entry.declaration, items: [entryOf(key), entry] })),
    'Object.fromEntries': fromEntries,
    markRaw: same,
    defineComponent,
    defineNuxtComponent: defineComponent,
    defineVaporComponent: defineComponent,
    mergeModels: (at, ...parts) => merged(at, parts.map(asObject)),
    mergeDefaults: (at, props, defaults) => {
      const result = merged(at, [asObject(props)])
      if (!defaults?.entries || defaults.gaps?.length) result.gaps!.push(defaults ?? at)
      for (const [key, value] of defaults?.entries ?? []) {
        const entry = result.entries!.get(key)
        if (!entry) continue
        const option = entry.read()
        const base = option.items || option.className ? object(option, [['type', entry]]) : option
        const skip = defaults!.entries!.get(`__skip_${key}`)
        const added = object(
          option,
          skip
            ? [
                ['default', value],
                ['skipFactory', skip],
              ]
            : [['default', value]],
        )
        result.entries!.set(key, entryOf(merged(option, [base, added]), entry.declaration))
      }
      return result
    },
  } satisfies Record<string, Builtin>),
)

const returnsIn = (statement: ts.Node) =>
  descendants(statement, ts.isReturnStatement).some(
    (found) =>
      ts.findAncestor(found, ts.isFunctionLike) === ts.findAncestor(statement.parent, ts.isFunctionLike),
  )

/** Reads a call: of a known function, or of a helper whose path to its `return` is plain. */
export function createCaller(evaluate: Evaluate, resolver: Resolver) {
  /** The expression that is returned: `null` if that cannot be told, and nothing if the statements run on. */
  function returned(statements: readonly ts.Statement[], scope: Scope): ts.Node | null | undefined {
    for (const statement of statements) {
      if (ts.isReturnStatement(statement)) return statement.expression ?? null
      if (ts.isFunctionDeclaration(statement) || !returnsIn(statement)) continue
      if (ts.isBlock(statement)) {
        const found = returned(statement.statements, scope)
        if (found === undefined) continue
        return found
      }
      if (!ts.isIfStatement(statement)) return null
      const truth = truthOf(evaluate(statement.expression, scope))
      if (truth === undefined) return null
      const branch = truth ? statement.thenStatement : statement.elseStatement
      const found = branch && returned([branch], scope)
      if (found !== undefined) return found
    }
  }

  function apply(callee: Value, values: Argument[], at: Value): Value {
    const helper = callee.node as ts.FunctionLikeDeclaration
    const isDeferred = ts.getCombinedModifierFlags(helper) & ts.ModifierFlags.Async || helper.asteriskToken
    if (!isFunction(callee) || !helper.body || isDeferred) return at
    const scope: Scope = { call: at.scope?.call ?? at.node, bound: new Map(), outer: callee.scope }
    for (const [index, parameter] of helper.parameters.entries()) {
      scope.bound.set(
        parameter,
        parameter.dotDotDotToken
          ? () => ({ node: parameter, scope, items: values.slice(index).map((read) => entryOf(read())) })
          : (values[index] ?? (() => constant(parameter, undefined))),
      )
    }
    const result = ts.isBlock(helper.body) ? returned(helper.body.statements, scope) : helper.body
    return result ? evaluate(result, scope) : at
  }

  function listMethod(name: string, owner: Value, values: Value[], at: Value): Value | undefined {
    if (name === 'concat') {
      const parts = values.map((part) => (isKnown(part) && !part.items ? list(part, [entryOf(part)])! : part))
      return joined(at, [owner, ...parts])
    }
    const [first] = values
    const items = allItems(owner)
    if (!items || !first) return undefined
    if (name === 'includes') {
      const constants = items.map((item) => item.read().constant)
      if (values.length > 1 || !first.constant || constants.includes(undefined)) return undefined
      return constant(
        at.node,
        constants.some((item) => item!.is === first.constant!.is),
      )
    }
    if (name !== 'map' && name !== 'filter') return undefined
    const results = items.map((item, index) =>
      apply(first, [item.read, () => constant(at.node, index), () => owner], at),
    )
    if (name === 'map')
      return { ...at, items: results.map((result, index) => entryOf(result, items[index]!.declaration)) }
    const kept = results.map(truthOf)
    return kept.includes(undefined) ? undefined : { ...at, items: items.filter((_, index) => kept[index]) }
  }

  /** `defineAsyncComponent(() => import('./Other.vue'))` takes what `Other` takes. */
  function loadedLater(loader: Value, at: Value): Value {
    const { node } = apply(loader.entries?.get('loader')?.read() ?? loader, [], at)
    const isImport = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    return (isImport && node.arguments[0] && resolver.imported(node.arguments[0], 'default')) || at
  }

  return (node: ts.CallExpression, scope?: Scope): Value => {
    const at = { node, scope }
    if (node.expression.kind === ts.SyntaxKind.ImportKeyword) return at
    const written = node.arguments.flatMap((argument): (Argument | undefined)[] =>
      ts.isSpreadElement(argument)
        ? (allItems(evaluate(argument.expression, scope))?.map(({ read }) => read) ?? [undefined])
        : [() => evaluate(argument, scope)],
    )
    const values = written.filter((argument) => !!argument)
    if (values.length < written.length) return at
    const all = () => values.map((read) => read())

    const callee = unwrap(node.expression)
    const name = resolver.libraryName(callee) ?? ''
    const builtin = values.length ? BUILTINS.get(name) : undefined
    if (builtin) return builtin(at, ...all()) ?? at
    if (name === 'defineAsyncComponent' && values[0]) return blame(loadedLater(values[0](), at), at)
    if (ts.isPropertyAccessExpression(callee)) {
      const owner = evaluate(callee.expression, scope)
      if (owner.items) return listMethod(callee.name.text, owner, all(), at) ?? at
    }
    return blame(apply(evaluate(callee, scope), values, at), at)
  }
}
