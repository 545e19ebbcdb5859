import ts from 'typescript'
import { nameOf, oneLine, symbolOf } from './syntax.ts'

const MOST_STEPS = 20
const LONGEST_VALUE = 120

function unwrap(node: ts.Node): ts.Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  if (isWrapper) return unwrap(node.expression)
  const isFrozen = ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze'
  return isFrozen && node.arguments[0] ? unwrap(node.arguments[0]) : node
}

/** Follows constants, imports and their properties to the expression that gives the value. */
export function follow(checker: ts.TypeChecker, start: ts.Node, steps = MOST_STEPS): ts.Node {
  const node = unwrap(start)
  if (!steps) return node
  if (ts.isPropertyAccessExpression(node)) {
    const value = entriesOf(checker, node.expression, steps - 1).get(node.name.text)
    if (value) return follow(checker, value, steps - 1)
  } else if (!ts.isIdentifier(node)) return node
  const declaration = symbolOf(checker, node)?.valueDeclaration
  if (declaration && ts.isExportAssignment(declaration))
    return follow(checker, declaration.expression, steps - 1)
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const
  return isConstant && declaration.initializer ? follow(checker, declaration.initializer, steps - 1) : node
}

/** What a function returns, if that is all it does. */
function returnedBy(node: ts.Node | undefined): ts.Node | undefined {
  const body = node && ts.isFunctionLike(node) && 'body' in node ? node.body : undefined
  if (!body || !ts.isBlock(body)) return body
  const [only] = body.statements
  return body.statements.length === 1 && only && ts.isReturnStatement(only) ? only.expression : undefined
}

/** The properties of an object expression, spreads included, the last one winning. */
export function entriesOf(
  checker: ts.TypeChecker,
  start: ts.Node | undefined,
  steps = MOST_STEPS,
): Map<string, ts.Node> {
  const entries = new Map<string, ts.Node>()
  const node = start && steps ? follow(checker, start, steps) : undefined
  if (node && ts.isCallExpression(node) && !node.arguments.length) {
    const callee =
      returnedBy(follow(checker, node.expression)) ??
      returnedBy(symbolOf(checker, node.expression)?.valueDeclaration)
    return entriesOf(checker, callee, steps - 1)
  }
  if (!node || !ts.isObjectLiteralExpression(node)) return entries
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      for (const [name, value] of entriesOf(checker, property.expression, steps - 1)) entries.set(name, value)
    } else if (ts.isPropertyAssignment(property)) entries.set(nameOf(property.name), property.initializer)
    else
      entries.set(
        nameOf(property.name),
        ts.isShorthandPropertyAssignment(property) ? property.name : property,
      )
  }
  return entries
}

export const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

/** Source text of a default. Vue calls a function to get the value, unless the prop itself is one. */
export function defaultText(checker: ts.TypeChecker, written: ts.Node, callsFactory: boolean): string {
  let node = follow(checker, written)
  if (callsFactory) node = follow(checker, returnedBy(node) ?? node)
  if (ts.isStringLiteralLike(node)) return quote(node.text)
  if (ts.isNumericLiteral(node)) return node.text
  // A named function, an instance or a large object says more by its name than by its code.
  const isComputed =
    ts.isFunctionLike(node) ||
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    node.getWidth() > LONGEST_VALUE
  return oneLine(isComputed && ts.isIdentifier(unwrap(written)) ? unwrap(written) : node)
}
