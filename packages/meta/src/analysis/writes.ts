import ts from 'typescript'
import { type Alias, aliasesAt, ANY_MEMBER, type Step } from './aliases.ts'
import { descendants, ownSymbol, unwrap } from './syntax.ts'
import {
  allItems,
  type Entry,
  entryOf,
  type Evaluate,
  isKnown,
  joined,
  keyOf,
  merged,
  type Scope,
  truthOf,
  type Value,
} from './values.ts'

/** Code that may change what a variable holds. */
export interface Write {
  kind: 'set' | 'push' | 'assign' | 'unknown' | 'handed-over' | 'alias'
  node: ts.Node
  variable: ts.Identifier
  /** From the variable down to what is changed. */
  path: Step[]
  values: readonly ts.Node[]
  alias?: Alias
}

const CHANGES_LIST = /^(unshift|splice|pop|shift|sort|reverse|fill)$/
const ONLY_READS =
  /^(console\.\w+|Object\.(freeze|seal)|(.*\.)?(component|use|mixin|provide|h|expose|markRaw)|define[A-Z]\w*|withDefaults)$/

const isAccess = (node: ts.Node) => ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)

/** A call whose result nobody keeps is made for what it does to its arguments. */
function isForEffect({ parent }: ts.Node): boolean {
  if (
    ts.isBinaryExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isParenthesizedExpression(parent)
  )
    return !isAssignment(parent) && isForEffect(parent)
  return ts.isExpressionStatement(parent) || ts.isArrowFunction(parent)
}

const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment

function writesAt(node: ts.Node): Write[] {
  function write(kind: Write['kind'], target: ts.Node | undefined, values: readonly ts.Node[] = []): Write[] {
    const path: Step[] = []
    let variable = target && unwrap(target)
    for (; variable && isAccess(variable); variable = unwrap(variable.expression))
      path.unshift(ts.isPropertyAccessExpression(variable) ? variable.name.text : variable.argumentExpression)
    return variable && ts.isIdentifier(variable) ? [{ kind, node, variable, path, values }] : []
  }

  const aliases = aliasesAt(node).flatMap((alias) =>
    write('alias', alias.source).map((found) => ({ ...found, alias, path: [...found.path, ...alias.path] })),
  )
  if (ts.isVariableDeclaration(node)) {
    // A `var` may be declared again, which assigns it.
    const assigns = node.initializer && !(node.parent.flags & ts.NodeFlags.BlockScoped)
    return assigns ? [...aliases, ...write('set', node.name)] : aliases
  }
  if (aliases.length) return aliases
  if (isAssignment(node)) {
    if (ts.isObjectLiteralExpression(node.left) || ts.isArrayLiteralExpression(node.left))
      return descendants(node.left, ts.isIdentifier).flatMap((name) => write('set', name))
    return write('set', node.left, node.operatorToken.kind === ts.SyntaxKind.EqualsToken ? [node.right] : [])
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const counts = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator)
    return counts ? write('set', node.operand) : []
  }
  if (ts.isDeleteExpression(node)) return write('set', node.expression)
  if (!ts.isCallExpression(node)) return []
  const callee = node.expression
  if (ts.isPropertyAccessExpression(callee)) {
    if (callee.name.text === 'push') return write('push', callee.expression, node.arguments)
    if (CHANGES_LIST.test(callee.name.text))
      return [callee.expression, ...node.arguments].flatMap((target) => write('unknown', target))
  }
  const name = callee.getText()
  if (name === 'Object.assign') return write('assign', node.arguments[0], node.arguments.slice(1))
  if (!isForEffect(node) || ONLY_READS.test(name)) return []
  return node.arguments.flatMap((argument) => write('handed-over', argument))
}

const writesByFile = new WeakMap<ts.SourceFile, Map<string, Write[]>>()

/** The writes in a file to any variable of this name. */
function writesNamed(name: ts.Identifier): Write[] {
  const source = name.getSourceFile()
  let byName = writesByFile.get(source)
  if (!byName) {
    writesByFile.set(source, (byName = new Map()))
    for (const write of descendants(
      source,
      (node) => ts.isExpression(node) || ts.isVariableDeclaration(node),
    ).flatMap(writesAt)) {
      const { text } = write.variable
      if (!byName.has(text)) byName.set(text, [])
      byName.get(text)!.push(write)
    }
  }
  return byName.get(name.text) ?? []
}

/** The writes to a variable, and those made to its object under another name. */
export function writesTo(checker: ts.TypeChecker, name: ts.Identifier, seen: ts.Node[] = []): Write[] {
  const declaration = ownSymbol(checker, name)?.valueDeclaration
  return writesNamed(name)
    .filter(({ variable }) => ownSymbol(checker, variable)?.valueDeclaration === declaration)
    .flatMap((write) => {
      const { alias } = write
      if (!alias) return write.node === declaration ? [] : write
      if (seen.includes(alias.name)) return []
      return writesTo(checker, alias.name, [...seen, alias.name])
        .filter(({ kind, path }) => path.length >= Number(kind === 'set') + Number(!!alias.isCopy))
        .map((other) => ({ ...other, path: [...write.path, ...other.path] }))
    })
}

/** One scope for each time that `node` runs when `home` does, or nothing if only running would tell. */
function runsOf(
  evaluate: Evaluate,
  node: ts.Node,
  home: ts.Node,
  scope?: Scope,
): (Scope | undefined)[] | undefined {
  const { parent } = node
  if (node === home || parent === home) return [scope]
  const outer = parent && runsOf(evaluate, parent, home, scope)
  if (!outer?.length) return outer
  if (ts.isIfStatement(parent) && node !== parent.expression) {
    const truths = outer.map((run) => truthOf(evaluate(parent.expression, run)))
    if (truths.includes(undefined)) return undefined
    return outer.filter((_, index) => truths[index] === (node === parent.thenStatement))
  }
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    const variable = parent.initializer.declarations[0]!
    const lists = outer.map((run) => allItems(evaluate(parent.expression, run)))
    if (lists.includes(undefined) || descendants(parent, ts.isBreakOrContinueStatement).length)
      return undefined
    return outer.flatMap((run, index) =>
      lists[index]!.map(({ read }) => ({
        call: run?.call ?? parent.expression,
        bound: new Map([[variable, read]]),
        outer: run,
      })),
    )
  }
  const isPlain = [
    ts.isBlock,
    ts.isExpressionStatement,
    ts.isExportAssignment,
    ts.isReturnStatement,
    ts.isVariableStatement,
    ts.isVariableDeclarationList,
    ts.isVariableDeclaration,
    ts.isAsExpression,
  ].some((test) => test(parent))
  return isPlain ? outer : undefined
}

function applyWrite(evaluate: Evaluate, start: Value, write: Write, certain: boolean, scope?: Scope): Value {
  const at = { node: write.node, scope }
  const withGap = (value: Value) => ({ ...value, gaps: [...(value.gaps ?? []), at] })

  function change(value: Value, [step, ...rest]: Step[]): Value {
    if (!isKnown(value) || value.constant || value.className) return value
    if (step === undefined) {
      const added = () => write.values.map((node) => evaluate(node, scope))
      if (!certain || write.values.some(ts.isSpreadElement)) return withGap(value)
      if (write.kind === 'assign') return merged(value, [value, ...added()])
      if (write.kind !== 'push') return withGap(value)
      return joined(value, [value, { ...at, items: added().map((item) => entryOf(item)) }])
    }
    const changed = (entry: Entry) => ({ ...entry, read: () => change(entry.read(), rest) })
    if (step === ANY_MEMBER)
      return {
        ...value,
        items: value.items?.map(changed),
        entries: value.entries && new Map([...value.entries].map(([key, entry]) => [key, changed(entry)])),
      }
    const key = typeof step === 'string' ? step : keyOf(evaluate(step, scope))
    if (key === undefined || value.items) return withGap(value)
    const entries = new Map(value.entries)
    const entry = entries.get(key)
    if (write.kind === 'set' && !rest.length) {
      const written = certain ? write.values[0] : undefined
      if (certain && ts.isDeleteExpression(write.node)) entries.delete(key)
      else
        entries.set(key, {
          declaration: write.node.parent,
          written: written ?? write.node,
          scope,
          read: () => (written ? evaluate(written, scope) : { ...at, changing: true }),
        })
    } else if (entry) entries.set(key, changed(entry))
    return { ...value, entries }
  }
  return change(start, write.path)
}

/** What a variable holds after the writes to it, as in `Badge.props = […]`. Nothing if it is assigned anew. */
export function afterWrites(
  evaluate: Evaluate,
  start: Value,
  declaration: ts.Node,
  writes: Write[],
  scope?: Scope,
): Value | undefined {
  if (writes.some(({ kind, path }) => kind === 'set' && !path.length)) return undefined
  const owner = (node: ts.Node) => ts.findAncestor(node.parent, ts.isFunctionLike)
  const home = ts.findAncestor(
    declaration.parent,
    (node) => ts.isBlock(node) || ts.isSourceFile(node) || ts.isFunctionLike(node),
  )!
  let value = start
  for (const write of writes) {
    // What a component does with a shared object while it runs is no part of its definition.
    if (write.kind === 'handed-over' && !scope && owner(write.node) !== owner(declaration)) continue
    const runs = write.path.includes(ANY_MEMBER) ? undefined : runsOf(evaluate, write.node, home, scope)
    for (const run of runs ?? [scope]) value = applyWrite(evaluate, value, write, !!runs, run)
  }
  return value
}
