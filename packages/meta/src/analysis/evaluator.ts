import ts from 'typescript'
import { createCaller } from './calls.ts'
import { createResolver } from './references.ts'
import { unwrap } from './syntax.ts'
import {
  constant,
  type Entry,
  type Evaluate,
  isKnown,
  joined,
  keyOf,
  memberOf,
  merged,
  type Primitive,
  type Scope,
  truthOf,
  type Value,
} from './values.ts'

const DEEPEST = 200
const MOST_STEPS = 200_000
const { SyntaxKind } = ts
const KEYWORDS = new Map<ts.SyntaxKind, Primitive>([
  [SyntaxKind.TrueKeyword, true],
  [SyntaxKind.FalseKeyword, false],
  [SyntaxKind.NullKeyword, null],
  [SyntaxKind.VoidExpression, undefined],
])

/** Works out what expressions stand for by reading them. Nothing is run, and what it cannot tell stays unknown. */
export function createEvaluator(program: ts.Program) {
  let depth = 0
  let steps = 0

  const evaluate: Evaluate = (written, scope) => {
    const at = { node: unwrap(written), scope }
    if (depth > DEEPEST || ++steps > MOST_STEPS) return at
    depth++
    try {
      return read(at)
    } finally {
      depth--
    }
  }
  const resolver = createResolver(program, evaluate)
  const call = createCaller(evaluate, resolver)

  function entry(declaration: ts.Node, written: ts.Node, scope?: Scope): Entry {
    let value: Value | undefined
    return { declaration, written, scope, read: () => (value ??= evaluate(written, scope)) }
  }

  function property(node: ts.ObjectLiteralElementLike, scope?: Scope): Value {
    if (ts.isSpreadAssignment(node)) return evaluate(node.expression, scope)
    const { name } = node
    const key = ts.isComputedPropertyName(name) ? keyOf(evaluate(name.expression, scope)) : name.text
    if (key === undefined) return { node: name, scope }
    const written = ts.isPropertyAssignment(node)
      ? node.initializer
      : ts.isShorthandPropertyAssignment(node)
        ? name
        : node
    const found = ts.isAccessor(node)
      ? { declaration: node, written, read: () => ({ node: name, changing: true }) }
      : entry(node, written, scope)
    return { node, entries: new Map([[key, found]]) }
  }

  function operation(node: ts.BinaryExpression, at: Value): Value {
    const left = evaluate(node.left, at.scope)
    const right = () => evaluate(node.right, at.scope)
    const operator = node.operatorToken.kind
    if (operator === SyntaxKind.CommaToken) return right()
    if (!isKnown(left)) return at
    if (operator === SyntaxKind.BarBarToken) return truthOf(left) ? left : right()
    if (operator === SyntaxKind.AmpersandAmpersandToken) return truthOf(left) ? right() : left
    if (operator === SyntaxKind.QuestionQuestionToken)
      return left.constant && left.constant.is == null ? right() : left
    const [a, b] = [left.constant, right().constant]
    if (!a || !b) return at
    if (operator === SyntaxKind.EqualsEqualsEqualsToken) return constant(node, a.is === b.is)
    if (operator === SyntaxKind.ExclamationEqualsEqualsToken) return constant(node, a.is !== b.is)
    const joinsText = operator === SyntaxKind.PlusToken && [a, b].some(({ is }) => typeof is === 'string')
    return joinsText ? constant(node, `${a.is}${b.is}`) : at
  }

  function compute(at: Value): Value | undefined {
    const { node, scope } = at
    if (ts.isCallExpression(node)) return call(node, scope)
    if (ts.isBinaryExpression(node)) return operation(node, at)
    if (ts.isConditionalExpression(node)) {
      const truth = truthOf(evaluate(node.condition, scope))
      if (truth !== undefined) return evaluate(truth ? node.whenTrue : node.whenFalse, scope)
    }
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
      const truth = truthOf(evaluate(node.operand, scope))
      if (truth !== undefined) return constant(node, !truth)
    }
    if (ts.isTemplateExpression(node)) {
      const parts = node.templateSpans.flatMap((span) => [
        keyOf(evaluate(span.expression, scope)),
        span.literal.text,
      ])
      if (!parts.includes(undefined)) return constant(node, node.head.text + parts.join(''))
    }
  }

  function read(at: Value): Value {
    const { node, scope } = at
    if (ts.isStringLiteralLike(node)) return constant(node, node.text)
    if (ts.isNumericLiteral(node)) return constant(node, Number(node.text))
    if (KEYWORDS.has(node.kind)) return constant(node, KEYWORDS.get(node.kind))
    if (ts.isIdentifier(node))
      return node.text === 'undefined' ? constant(node, undefined) : resolver.reference(node, scope)
    if (ts.isPropertyAccessExpression(node))
      return memberOf(evaluate(node.expression, scope), node.name.text, at)
    if (ts.isElementAccessExpression(node))
      return memberOf(evaluate(node.expression, scope), keyOf(evaluate(node.argumentExpression, scope)), at)
    if (ts.isObjectLiteralExpression(node))
      return merged(
        at,
        node.properties.map((part) => property(part, scope)),
      )
    if (ts.isArrayLiteralExpression(node))
      return joined(
        at,
        node.elements.map((part) =>
          ts.isSpreadElement(part)
            ? evaluate(part.expression, scope)
            : { node: part, items: [entry(part, part, scope)] },
        ),
      )
    const result = compute(at)
    return result ? { ...result, computedBy: at } : at
  }

  return { evaluate, ...resolver }
}

export type Evaluator = ReturnType<typeof createEvaluator>
