import ts from 'typescript'
import { nameOf, unwrap } from './syntax.ts'

/** Stands for whichever member a loop or a computed key reaches. */
export const ANY_MEMBER = Symbol('any member')

/** One level down into an object: a key, or the expression that gives it. */
export type Step = string | ts.Expression | typeof ANY_MEMBER

/** A name for the object that lies at `path` in `source`. */
export interface Alias {
  name: ts.Identifier
  source: ts.Node
  path: Step[]
  /** A shallow copy shares only its members. */
  isCopy?: boolean
}

const VISITS_ITEMS = /^(forEach|map|flatMap|filter|find|some|every)$/

function bound(name: ts.BindingName, source: ts.Node, path: Step[], isCopy?: boolean): Alias[] {
  if (ts.isIdentifier(name)) return [{ name, source, path, isCopy }]
  return name.elements.flatMap((element) => {
    if (!ts.isBindingElement(element)) return []
    if (element.dotDotDotToken) return bound(element.name, source, path, true)
    const key = element.propertyName ?? element.name
    const isNamed = ts.isObjectBindingPattern(name) && !ts.isComputedPropertyName(key)
    return bound(element.name, source, [...path, isNamed ? nameOf(key) : ANY_MEMBER])
  })
}

function boundToEach(name: ts.BindingName | undefined, written: ts.Node): Alias[] {
  const list = unwrap(written)
  if (!name) return []
  if (!ts.isCallExpression(list)) return bound(name, list, [ANY_MEMBER])
  const [callee, object] = [list.expression.getText(), list.arguments[0]]
  if (object && callee === 'Object.values') return bound(name, object, [ANY_MEMBER])
  const value = callee === 'Object.entries' && ts.isArrayBindingPattern(name) && name.elements[1]
  return object && value && ts.isBindingElement(value) ? bound(value.name, object, [ANY_MEMBER]) : []
}

/** The names that a declaration, a loop or a list's callback gives to an existing object or its members. */
export function aliasesAt(node: ts.Node): Alias[] {
  if (ts.isVariableDeclaration(node)) {
    const statement = node.parent.parent
    if (ts.isForOfStatement(statement)) return boundToEach(node.name, statement.expression)
    const value = node.initializer && unwrap(node.initializer)
    if (!value) return []
    if (!ts.isObjectLiteralExpression(value)) return bound(node.name, value, [])
    // A member that is written after a spread may replace the shared one.
    const last = value.properties.at(-1)
    return last && ts.isSpreadAssignment(last) ? bound(node.name, last.expression, [], true) : []
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return []
  const [callback] = node.arguments
  return callback && ts.isFunctionLike(callback) && VISITS_ITEMS.test(node.expression.name.text)
    ? boundToEach(callback.parameters[0]?.name, node.expression.expression)
    : []
}
