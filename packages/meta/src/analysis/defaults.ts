import ts from 'typescript'
import type { Context } from './members.ts'
import { descendants, enumMemberName, oneLine, quote, unwrap } from './syntax.ts'
import { type Entry, isFunction, type Scope, type Value } from './values.ts'

const LONGEST_VALUE = 120

/** What a function returns, if that is all it does. */
function returnedBy(node: ts.Node): ts.Node | undefined {
  const body = ts.isFunctionLike(node) && 'body' in node ? node.body : undefined
  if (!body || !ts.isBlock(body)) return body
  const [only] = body.statements
  return body.statements.length === 1 && only && ts.isReturnStatement(only) ? only.expression : undefined
}

/** Text from inside a helper means nothing to a reader if it names the helper's own variables. */
function namesLocals(node: ts.Node, scope: Scope | undefined): boolean {
  if (!scope) return false
  const [first] = scope.bound.keys()
  const locals = descendants(
    first?.parent ?? ts.findAncestor(node.parent, ts.isFunctionLike) ?? node,
    ts.isIdentifier,
  )
    .filter(
      ({ parent }) =>
        ts.isParameter(parent) || ts.isVariableDeclaration(parent) || ts.isBindingElement(parent),
    )
    .filter(
      (name) =>
        (name.parent as ts.NamedDeclaration).name === name && (name.pos < node.pos || name.end > node.end),
    )
    .map(({ text }) => text)
  return (
    descendants(node, ts.isIdentifier).some(({ text }) => locals.includes(text)) ||
    namesLocals(node, scope.outer)
  )
}

function valueText(value: Value, entry: Pick<Entry, 'written' | 'scope'>): string {
  const { node, scope } = value.computedBy ?? value
  if (value.constant && !value.computedBy) {
    const { is } = value.constant
    return typeof is === 'string' ? quote(is) : (enumMemberName(node) ?? String(is))
  }
  if (namesLocals(node, scope)) return oneLine(scope!.call)
  // A named function, an instance or a large object says more by its name than by its code.
  const isWordy =
    ts.isFunctionLike(node) ||
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isSourceFile(node) ||
    node.getWidth() > LONGEST_VALUE
  const name = unwrap(entry.written)
  const isNamed =
    (ts.isIdentifier(name) || ts.isPropertyAccessExpression(name)) && !namesLocals(name, entry.scope)
  const wasChanged =
    ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) ? isChanged(value) : false
  return oneLine((isWordy || wasChanged) && isNamed ? name : node)
}

/** Whether later statements made an object or a list differ from its literal. */
function isChanged({ node, entries, items, gaps = [] }: Value): boolean {
  const added = [
    ...[...(entries?.values() ?? []), ...(items ?? [])].map(({ declaration }) => declaration),
    ...gaps.map((gap) => gap.node),
  ]
  return added.some(
    (part) => part.getSourceFile() !== node.getSourceFile() || part.pos < node.pos || part.end > node.end,
  )
}

/** Source text of a default. Vue calls a function to get the value, unless the prop itself is one. */
export function defaultText({ evaluator }: Context, entry: Entry, callsFactory: boolean): string {
  const value = entry.read()
  const result = callsFactory && isFunction(value) && !value.computedBy ? returnedBy(value.node) : undefined
  // A factory that reads the other props is shown whole.
  const isPlain = result && !(value.node as ts.SignatureDeclaration).parameters.length
  return isPlain
    ? valueText(evaluator.evaluate(result, value.scope), { written: result, scope: value.scope })
    : valueText(value, entry)
}
