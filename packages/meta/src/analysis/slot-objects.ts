import ts from 'typescript'
import type { Evaluator } from './evaluator.ts'
import { readsOf } from './setup-context.ts'
import { descendants, macroCalls, nameOf, unwrap } from './syntax.ts'
import { isFunction } from './values.ts'

const COMPOSABLE = /(^|\.)use[A-Z][\w$]*$/

/** The reads of a variable. A further pattern stands for itself. */
function readsOfBinding({ name }: ts.VariableDeclaration | ts.BindingElement): ts.Node[] {
  if (!ts.isIdentifier(name)) return [name]
  const scope = ts.findAncestor(name, (node) => ts.isBlock(node) || ts.isFunctionLike(node))
  return readsOf(scope ?? name.getSourceFile(), name)
}

const takes = (member: string) => (element: ts.BindingElement) =>
  ts.isObjectBindingPattern(element.parent) && nameOf(element.propertyName ?? element.name) === member

/** Where `member` is read from the value of `node`, through casts, variables and destructuring. */
function usesOfMember(node: ts.Node, member: string, seen = new Set<ts.Node>()): ts.Node[] {
  if (seen.has(node)) return []
  seen.add(node)
  if (ts.isObjectBindingPattern(node)) return node.elements.filter(takes(member)).flatMap(readsOfBinding)
  const { parent } = node
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === member ? [parent] : []
  const holders = ts.isVariableDeclaration(parent)
    ? readsOfBinding(parent)
    : unwrap(parent) === unwrap(node)
      ? [parent]
      : []
  return holders.flatMap((holder) => usesOfMember(holder, member, seen))
}

/** The slots of whichever component is being set up. */
const currentSlotsIn = (root: ts.Node): ts.Node[] => [
  ...macroCalls(root, 'useSlots'),
  ...macroCalls(root, 'getCurrentInstance').flatMap((instance) => [
    ...usesOfMember(instance, 'slots'),
    ...usesOfMember(instance, 'proxy').flatMap((proxy) => usesOfMember(proxy, '$slots')),
  ]),
]

/** Uses of `this.$slots`, without those that the language tools write for a template. */
const ownSlotsIn = (root: ts.Node): ts.Node[] => [
  ...descendants(root, ts.isPropertyAccessExpression).filter(
    ({ name, expression }) => name.text === '$slots' && /^(?!__VLS)[\w$]+$/.test(expression.getText()),
  ),
  ...descendants(root, ts.isBindingElement).filter(takes('$slots')).flatMap(readsOfBinding),
]

/** Where a component's code, or a composable that it calls, holds the component's slots. */
export function slotObjectsIn(evaluator: Evaluator, roots: ts.Node[]): ts.Node[] {
  const reached = new Set(roots)
  for (const code of reached)
    for (const { expression } of descendants(code, ts.isCallExpression)) {
      const callee = COMPOSABLE.test(expression.getText()) && evaluator.evaluate(expression)
      if (callee && isFunction(callee)) reached.add(callee.node)
    }
  return [...roots.flatMap(ownSlotsIn), ...[...reached].flatMap(currentSlotsIn)]
}
