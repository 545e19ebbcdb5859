import { ExpressionWrapper, type OperationNode, ParensNode, type SelectQueryNode, sql } from 'kysely'
import { quote } from '../../query-error.ts'
import type { AnySelect, Sql } from '../dialect.ts'
import type { SqlQueryOptions } from '../options.ts'
import { identifier } from './by-name.ts'
import {
  isAggregate,
  isConstant,
  isDistinct,
  type Output,
  outputsOf,
  type ColumnReference,
  sameColumn,
  spansRows,
  toSql,
} from './nodes.ts'
import { nameResolver } from './names.ts'
import { closeComments, refuseRawClauses } from './raw-sql.ts'
import { numbered, rewrite, selectFromResult, where } from './rewrite.ts'
import { type StarredColumns, starredTables } from './stars.ts'

export const RESULT = 'svrows'
export const CARRIED = 'svcarried'

/** Where a statement can reach a field. */
export interface Place {
  /** Whether it belongs to the rows of the result, so that a condition on it may be tested there. */
  inResult: boolean
  /** In the result. Throws if it cannot be there. */
  after: () => Sql
  /** In the rows that the select reads, before it merges them. */
  before?: Sql
}

/** The app's select, as rows that can be filtered and sorted whatever is inside it. */
export interface Source {
  select: AnySelect
  node: SelectQueryNode
  locate: (name: string) => Place
  /** The value under a field's name in the items. `isThere` says that a row has shown that it has one. */
  shown: (name: string, isThere: boolean) => Sql | undefined
  /** Whether no two columns of the result can have one name. */
  hasUniqueNames: boolean
  /** The result. Call it after `after` and `shown`, which may add to it. */
  rows: (conditionBefore?: Sql) => AnySelect
  /** The rows that `before` speaks of. */
  rowsBefore: () => AnySelect
}

/**
 * - `plain`: conditions can join the select's own.
 * - `layered`: they cannot, as beside a window function, but more columns can be selected.
 * - `grouped`, `distinct`: rows are merged, and a column that is not selected is gone.
 * - `compound`: a union or its kin.
 */
type Shape = 'plain' | 'layered' | 'grouped' | 'distinct' | 'compound'

function shapeOf(node: SelectQueryNode, outputs: Output[]): Shape {
  if (node.setOperations?.length) return 'compound'
  if (isDistinct(node)) return 'distinct'
  if (node.groupBy || node.having) return 'grouped'
  // In `order by`, a name means an alias before a column, and a number means a position.
  const isShadowed = ({ name, reference }: Output) =>
    reference &&
    !reference.table &&
    name !== reference.column &&
    outputs.some((other) => other.name === reference.column && !sameColumn(other.reference, reference))
  const needsLayer = (output: Output) =>
    output.reference
      ? isShadowed(output)
      : !output.name || isConstant(output.node) || spansRows(output.node) || isAggregate(output.node)
  return node.distinctOn || outputs.some(needsLayer) ? 'layered' : 'plain'
}

/** Clears order and range, and brackets the conditions: raw SQL with an `or` would otherwise swallow ours. */
function prepare(given: AnySelect): AnySelect {
  const node = given.toOperationNode()
  refuseRawClauses(node)
  let select = node.limit || node.offset ? given.clearLimit().clearOffset() : given
  // The order decides which rows DISTINCT ON keeps.
  if (node.orderBy && (!node.distinctOn || node.setOperations)) select = select.clearOrderBy()
  if (node.fetch) select = rewrite(select, (node) => ({ ...node, fetch: undefined }))
  if (node.where)
    select = select.clearWhere().where(new ExpressionWrapper(ParensNode.create(node.where.where)) as never)
  return closeComments(select, node)
}

/** `names` are the fields and keys that may be asked for. */
export function openSource(
  given: AnySelect,
  names: string[],
  columns: SqlQueryOptions['columns'],
  starred?: StarredColumns,
): Source {
  const select = prepare(given)
  const node = select.toOperationNode()
  const outputs = outputsOf(node)
  const shape = shapeOf(node, outputs)
  const unnamed = outputs.filter(({ name }) => !name)
  const carried = new Map<OperationNode, Sql>()

  const mappingOf = (name: string) => (columns && Object.hasOwn(columns, name) ? columns[name] : undefined)
  const writtenAs = nameResolver(select, names, mappingOf, starred)

  const named = (name?: string) => outputs.findLast((output) => output.name === name)
  const ofResult = (name: string) => sql.id(RESULT, name)
  const starsOver = (reference: ColumnReference) =>
    unnamed.filter(
      (star) => !star.reference?.table || !reference.table || star.reference.table === reference.table,
    )

  function carry(value: OperationNode): Sql {
    if (!carried.has(value)) carried.set(value, ofResult(CARRIED + carried.size))
    return carried.get(value)!
  }

  function outputFor(name: string): Output | undefined {
    const { name: alias, reference } = writtenAs(name)
    const selected = outputs.find((output) => output.name && sameColumn(output.reference, reference))
    if (mappingOf(name) == null) return named(alias) ?? selected
    if (shape === 'plain' || !reference) return undefined
    return (
      selected ??
      (reference.table ? undefined : named(reference.column)) ??
      (shape === 'layered' ? undefined : named(alias))
    )
  }

  function locate(name: string): Place {
    const output = outputFor(name)
    const { node: value, reference } = output ?? writtenAs(name)
    const here = (after: () => Sql, before?: Sql): Place => ({ inResult: true, after, before })
    if (shape === 'plain') return here(() => toSql(value))

    const isComputedLate = isAggregate(value) || spansRows(value)
    const before = isComputedLate || shape === 'compound' ? undefined : toSql(value)
    if (output) return here(() => ofResult(output.name!), before)
    const stars = reference ? starsOver(reference) : []
    const underStar = () => ofResult(reference!.column)
    const refuse = (): never => {
      const kind = shape === 'compound' ? 'a union, intersect or except' : 'a select with distinct'
      throw new TypeError(
        `Strapvue: ${quote(name)} is not in the result of ${kind}, so it cannot be used this way. Select it, or take it off the fields.`,
      )
    }
    if (shape === 'compound') return here(!reference ? () => toSql(value) : stars.length ? underStar : refuse)
    if (shape === 'layered') {
      const isSurelyThere = stars.some((star) => !star.reference?.table || reference?.table || !node.joins)
      return here(isSurelyThere ? underStar : () => carry(value))
    }
    if (isComputedLate || (!reference && named(writtenAs(name).name))) return here(() => carry(value), before)
    return {
      inResult: false,
      before,
      after: stars.length ? underStar : shape === 'grouped' ? () => carry(value) : refuse,
    }
  }

  function shown(name: string, isThere: boolean): Sql | undefined {
    const { name: alias } = writtenAs(name)
    const output = named(alias)
    if (!output && !(unnamed.length && (isThere || starred?.has(alias!)))) return undefined
    if (shape !== 'plain') return ofResult(alias!)
    if (output) return toSql(output.node)
    const table = starred?.get(alias!)
    return table ? sql.id(table, alias!) : identifier(alias!)
  }

  function rows(conditionBefore?: Sql): AnySelect {
    if (shape === 'plain') return select
    const twice = outputs.find((output) => output.name && named(output.name) !== output)
    if (twice)
      throw new TypeError(
        `Strapvue: the select has two columns named ${quote(twice.name)}. Give one an alias.`,
      )
    const inner = (conditionBefore ? where(select, conditionBefore) : select).select(
      numbered([...carried.keys()].map(toSql), CARRIED),
    )
    const result = selectFromResult(select, RESULT, inner.toOperationNode())
    return unnamed.length
      ? result.selectAll()
      : result.select(outputs.map(({ name }) => ofResult(name!).as(name!)))
  }

  const rowsBefore = () =>
    rewrite(select.clearGroupBy().clearOrderBy(), (node) => ({
      ...node,
      having: undefined,
      distinctOn: undefined,
      frontModifiers: undefined,
    }))

  const hasUniqueNames = unnamed.length
    ? outputs.length === 1 && !starredTables(node).length
    : new Set(outputs.map(({ name }) => name)).size === outputs.length

  return { select, node, hasUniqueNames, locate, shown, rows, rowsBefore }
}
