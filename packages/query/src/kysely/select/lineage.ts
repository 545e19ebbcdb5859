import {
  AggregateFunctionNode,
  AliasNode,
  FunctionNode,
  type OperationNode,
  SelectQueryNode,
  TableNode,
} from 'kysely'
import { aliasOf, outputsOf, type ColumnReference, referenceOf, unwrap } from './nodes.ts'

/** A column of a real table or view, which is named with its schema if it has one. */
export interface Origin {
  table: string[]
  column: string
}

/** The common table expressions in reach. Inside one, its own name is taken and gives nothing. */
type Scope = ReadonlyMap<string, OperationNode | undefined>

const KEEPS_TYPE = /^(min|max|coalesce|ifnull|nullif|least|greatest|any_value)$/i

function widen(scope: Scope, select: SelectQueryNode): Scope {
  const named = (select.with?.expressions ?? []).map(
    ({ name, expression }) =>
      [name.table.table.identifier.name, name.columns ? undefined : expression] as const,
  )
  return new Map([...scope, ...named])
}

function fromResult(source: OperationNode | undefined, column: string, outer: Scope): Origin[] {
  const select = source && unwrap(source)
  if (!select || !SelectQueryNode.is(select)) return []
  const scope = widen(outer, select)
  return outputsOf(select).flatMap(({ name, node, reference }) => {
    if (reference?.column === '*') return fromReference({ ...reference, column }, select, scope)
    return name === column ? fromExpression(node, select, scope) : []
  })
}

function fromReference({ table, column }: ColumnReference, select: SelectQueryNode, scope: Scope): Origin[] {
  const sources = [...(select.from?.froms ?? []), ...(select.joins ?? []).map((join) => join.table)]
  return sources.flatMap((source) => {
    const node = AliasNode.is(source) ? source.node : source
    const real = TableNode.is(node) ? node.table : undefined
    if (table && table !== (AliasNode.is(source) ? aliasOf(source) : real?.identifier.name)) return []
    if (!real) return fromResult(node, column, scope)
    const { name } = real.identifier
    if (real.schema) return [{ table: [real.schema.name, name], column }]
    if (!scope.has(name)) return [{ table: [name], column }]
    return fromResult(scope.get(name), column, new Map([...scope, [name, undefined]]))
  })
}

function fromExpression(wrapped: OperationNode, select: SelectQueryNode, scope: Scope): Origin[] {
  const node = unwrap(wrapped)
  const reference = referenceOf(node)
  if (reference) return fromReference(reference, select, scope)
  if (SelectQueryNode.is(node)) return trace(node, scope)[0] ?? []
  const call = FunctionNode.is(node)
    ? node
    : AggregateFunctionNode.is(node)
      ? { ...node, arguments: node.aggregated }
      : undefined
  return call?.arguments[0] && KEEPS_TYPE.test(call.func)
    ? fromExpression(call.arguments[0], select, scope)
    : []
}

const trace = (select: SelectQueryNode, scope: Scope): Origin[][] =>
  outputsOf(select).map(({ node }) => fromExpression(node, select, widen(scope, select)))

/** For each entry of a select's list, the columns that it may come from. A computed one has none. */
export const originsOf = (select: SelectQueryNode) => trace(select, new Map())
