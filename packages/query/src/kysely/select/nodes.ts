import {
  AggregateFunctionNode,
  AliasNode,
  ColumnNode,
  ExpressionWrapper,
  FunctionNode,
  IdentifierNode,
  type OperationNode,
  ParensNode,
  RawNode,
  ReferenceNode,
  SelectAllNode,
  SelectQueryNode,
} from 'kysely'
import type { Sql } from '../dialect.ts'

/** A column, or with `*` all of them. */
export interface ColumnReference {
  table?: string
  column: string
}

/** One entry of a select's list. A star, and raw SQL with no alias, have no name. */
export interface Output {
  name?: string
  node: OperationNode
  reference?: ColumnReference
}

/** Takes off brackets, and the raw SQL that `sql.ref` puts round a column. */
export function unwrap(node: OperationNode): OperationNode {
  if (ParensNode.is(node)) return unwrap(node.node)
  if (!RawNode.is(node) || node.parameters.length !== 1) return node
  const around = node.sqlFragments[0]! + (node.sqlFragments[1] ?? '')
  return around === '' || around === '()' ? unwrap(node.parameters[0]!) : node
}

export function referenceOf(wrapped: OperationNode): ColumnReference | undefined {
  const node = unwrap(wrapped)
  // What `sql.id` gives.
  if (IdentifierNode.is(node)) return { column: node.name }
  if (
    RawNode.is(node) &&
    node.sqlFragments[1] === '.' &&
    node.sqlFragments.join() === ',.,' &&
    node.parameters.every(IdentifierNode.is)
  )
    return { table: node.parameters[0]!.name, column: node.parameters[1]!.name }
  if (SelectAllNode.is(node)) return { column: '*' }
  if (ColumnNode.is(node)) return { column: node.column.name }
  if (!ReferenceNode.is(node)) return undefined
  return { table: node.table?.table.identifier.name, column: referenceOf(node.column)!.column }
}

export const aliasOf = ({ alias }: AliasNode) => (IdentifierNode.is(alias) ? alias.name : undefined)

export function outputsOf(select: SelectQueryNode): Output[] {
  return (select.selections ?? []).map(({ selection }) => {
    if (AliasNode.is(selection))
      return { name: aliasOf(selection), node: selection.node, reference: referenceOf(selection.node) }
    const reference = referenceOf(selection)
    return { name: reference?.column === '*' ? undefined : reference?.column, node: selection, reference }
  })
}

/** Whether two may be the same column. One that names no table may be any table's. */
export const sameColumn = (left?: ColumnReference, right?: ColumnReference) =>
  !!left &&
  !!right &&
  left.column === right.column &&
  (!left.table || !right.table || left.table === right.table)

export const toSql = (node: OperationNode): Sql =>
  new ExpressionWrapper(referenceOf(node) ? node : ParensNode.create(unwrap(node)))

/** Equal for nodes that give the same SQL with the same values. */
export const fingerprint = (node: unknown) =>
  JSON.stringify(node, (_, value) => (typeof value === 'bigint' ? String(value) : value))

/** Whether two pieces of raw SQL were put together alike from the same parts. Quick, and may say no to equals. */
export function isSameSql(left: OperationNode, right: OperationNode): boolean {
  if (left === right) return true
  const [one, other] = [referenceOf(left), referenceOf(right)]
  if (one || other) {
    if (one?.column !== other?.column || one?.table !== other?.table) return false
    // Tables of one name may be in different schemas.
    return !one?.table || fingerprint(left) === fingerprint(right)
  }
  return (
    RawNode.is(left) &&
    RawNode.is(right) &&
    left.parameters.length === right.parameters.length &&
    left.sqlFragments.length === right.sqlFragments.length &&
    left.sqlFragments.every((text, index) => text === right.sqlFragments[index]) &&
    left.parameters.every((part, index) => isSameSql(part, right.parameters[index]!))
  )
}

/** Equal for expressions that are the same, and quick for a plain column. */
export function identityOf(value: Sql): string {
  const node = value.toOperationNode()
  const reference = referenceOf(node)
  return reference ? `${reference.table}.${reference.column}` : fingerprint(node)
}

/** The functions that an expression calls and its raw SQL, as text to look through. Subqueries are left out. */
function callsIn(node: unknown): string {
  if (Array.isArray(node)) return node.map(callsIn).join(' ')
  const operation = node as OperationNode | undefined
  if (
    !operation?.kind ||
    SelectQueryNode.is(operation) ||
    /Value(List)?Node|ReferenceNode/.test(operation.kind)
  )
    return ''
  const inside = callsIn(Object.values(operation))
  if (RawNode.is(operation)) {
    const text = operation.sqlFragments.join(' ')
    return /^\W*select\b[^]*\)\s*$/i.test(text) && !/\bover\b/i.test(text) ? '' : `${text} ${inside}`
  }
  if (AggregateFunctionNode.is(operation)) return `${operation.over ? 'over (' : 'count('} ${inside}`
  return FunctionNode.is(operation) ? `${operation.func}( ${inside}` : inside
}

const AGGREGATE =
  /\b(count|sum|total|avg|min|max|every|bool_(and|or)|bit_(and|or|xor)|stddev\w*|var(iance|_pop|_samp)|percentile_\w+|mode|group_concat|\w*agg|jsonb?_group_\w+)\s*\(/i
const MANY_ROWS =
  /\bover\b\s*[(\w"`]|\b(unnest|generate_\w+|\w+_to_table|regexp_matches|jsonb?_(array_elements|each|object_keys|path_query)\w*)\s*\(/i

export const isAggregate = (node: OperationNode) => AGGREGATE.test(callsIn(node))

/** Whether it is a window function or gives a set of rows, neither of which a `where` beside it can see. */
export const spansRows = (node: OperationNode) => MANY_ROWS.test(callsIn(node))

export const isConstant = (wrapped: OperationNode, node = unwrap(wrapped)) =>
  node.kind === 'ValueNode' ||
  (RawNode.is(node) &&
    !node.parameters.length &&
    /^\s*(-?[\d.]+|'[^']*'|null|true|false)\s*$/i.test(node.sqlFragments.join('')))

export const isDistinct = (select: SelectQueryNode) =>
  !!select.frontModifiers?.some(
    ({ modifier, rawModifier }) => modifier === 'Distinct' || /\bdistinct/i.test(callsIn(rawModifier)),
  )
