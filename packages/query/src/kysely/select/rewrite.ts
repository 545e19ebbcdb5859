import {
  AliasedExpressionWrapper,
  AliasNode,
  SelectionNode,
  AndNode,
  FromNode,
  IdentifierNode,
  type OperationNode,
  type SelectQueryNode,
  sql,
} from 'kysely'
import type { AnySelect, Sql } from '../dialect.ts'
import { fingerprint } from './nodes.ts'

/** Changes a statement in ways that the builder has no method for. It keeps its connection and its plugins. */
export const rewrite = (select: AnySelect, change: (node: SelectQueryNode) => SelectQueryNode): AnySelect =>
  select.withPlugin({
    transformQuery: ({ node }) => change(node as SelectQueryNode),
    transformResult: async ({ result }) => result,
  })

export const where = (select: AnySelect, condition: Sql) => select.where(sql<boolean>`(${condition})`)

const termsOf = (node?: OperationNode): OperationNode[] =>
  !node ? [] : AndNode.is(node) ? [...termsOf(node.left), ...termsOf(node.right)] : [node]

function addedTerms(condition?: OperationNode, earlier?: OperationNode): OperationNode | undefined {
  if (!earlier) return condition
  const known = termsOf(earlier).map(fingerprint)
  const terms = termsOf(condition).filter((term) => !known.includes(fingerprint(term)))
  return terms.length ? terms.reduce((left, right) => AndNode.create(left, right)) : undefined
}

function added<T>(list?: readonly T[], earlier?: readonly T[]) {
  const rest = list?.slice(earlier?.length)
  return rest?.length ? rest : undefined
}

/**
 * `select … from (inner) as alias`, with nothing selected yet. Kysely has no way from a select to a new one on the
 * same connection or transaction, so this empties the select, and takes out at the end what cannot be cleared.
 */
export function selectFromResult(
  select: AnySelect,
  alias: string,
  inner = select.toOperationNode(),
): AnySelect {
  const emptied = select.clearSelect().clearWhere().clearGroupBy().clearOrderBy().clearLimit().clearOffset()
  const left = emptied.toOperationNode()
  const from = FromNode.create([
    AliasNode.create({ ...inner, with: undefined } as SelectQueryNode, IdentifierNode.create(alias)),
  ])
  return rewrite(emptied, (node) => {
    const condition = addedTerms(node.where?.where, left.where?.where)
    const having = addedTerms(node.having?.having, left.having?.having)
    return {
      ...node,
      from,
      where: condition && { kind: 'WhereNode', where: condition },
      having: having && { kind: 'HavingNode', having },
      joins: added(node.joins, left.joins),
      distinctOn: added(node.distinctOn, left.distinctOn),
      frontModifiers: added(node.frontModifiers, left.frontModifiers),
      endModifiers: added(node.endModifiers, left.endModifiers),
      setOperations: added(node.setOperations, left.setOperations),
    }
  })
}

/** `select *, values from (select)`, to be run as it is: what is added to it later lands inside. */
export function selectAround(select: AnySelect, values: Sql[], prefix: string): AnySelect {
  // They go in as selections of the inner select, so that its plugins see them.
  return rewrite(select.select(numbered(values, prefix)), ({ with: shared, selections = [], ...rest }) => ({
    kind: rest.kind,
    with: shared,
    selections: [SelectionNode.createSelectAll(), ...selections.slice(-values.length)],
    from: FromNode.create([
      AliasNode.create(
        { ...rest, selections: selections.slice(0, -values.length) } as SelectQueryNode,
        IdentifierNode.create('svpage'),
      ),
    ]),
  }))
}

/** Other figures from the same rows. Locks such as `for update` do not go with a count. */
export const reselect = (select: AnySelect, values: Sql[]): AnySelect =>
  rewrite(select.clearSelect().select(numbered(values)), (node) => ({ ...node, endModifiers: undefined }))

// Plain lower-case aliases come through plugins such as CamelCasePlugin unchanged.
export const numbered = (values: Sql[], prefix = 'sv') =>
  values.map((value, index) => new AliasedExpressionWrapper(value, prefix + index))
