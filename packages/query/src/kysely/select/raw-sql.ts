import {
  OperationNodeTransformer,
  type QueryId,
  RawNode,
  type OperationNode,
  type SelectQueryNode,
} from 'kysely'
import type { AnySelect } from '../dialect.ts'
import { rewrite } from './rewrite.ts'

/** It may also say yes to a string or an operator, after which a line break does no harm. */
const endsInComment = ({ sqlFragments }: RawNode) => /(--|#).*$/.test(sqlFragments.join(' '))

function hasOpenComment(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(hasOpenComment)
  const operation = node as OperationNode | undefined
  if (!operation?.kind || /ValueNode|PrimitiveValueListNode|ReferenceNode/.test(operation.kind)) return false
  return (RawNode.is(operation) && endsInComment(operation)) || Object.values(operation).some(hasOpenComment)
}

class CommentCloser extends OperationNodeTransformer {
  protected override transformRaw(given: RawNode, queryId?: QueryId): RawNode {
    const node = super.transformRaw(given, queryId)
    if (!endsInComment(node)) return node
    return { ...node, sqlFragments: [...node.sqlFragments.slice(0, -1), `${node.sqlFragments.at(-1)}\n`] }
  }
}

/** Ends the line after a comment in raw SQL, which would otherwise swallow what is put round the select. */
export const closeComments = (select: AnySelect, node: SelectQueryNode): AnySelect =>
  hasOpenComment(node) ? rewrite(select, (whole) => new CommentCloser().transformNode(whole)) : select

/** Kysely writes `modifyEnd` after the order and the range, and conditions would reach only half of a union there. */
export function refuseRawClauses({ endModifiers = [] }: SelectQueryNode): void {
  for (const { rawModifier } of endModifiers) {
    const text = rawModifier && RawNode.is(rawModifier) ? rawModifier.sqlFragments[0]! : ''
    const word = /^\s*(union|intersect|except|limit|offset|fetch)\b/i.exec(text)?.[1]?.toLowerCase()
    if (word)
      throw new TypeError(
        `Strapvue: the select has "${word}" in \`modifyEnd\`. Use Kysely's \`${word}\`, or select from a subquery.`,
      )
  }
}
