import ts from 'typescript'

export function descendants<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = []
  const visit = (node: ts.Node) => {
    if (test(node)) found.push(node)
    node.forEachChild(visit)
  }
  visit(root)
  return found
}

/** Calls of a compiler macro such as `defineProps`. */
export function macroCalls(source: ts.SourceFile, name: string): ts.CallExpression[] {
  return descendants(source, ts.isCallExpression).filter(
    ({ expression }) => ts.isIdentifier(expression) && expression.text === name,
  )
}

/** The symbol that a name stands for, through imports and re-exports. */
export function symbolOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const symbol =
    name.parent && ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name)
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

export const nameOf = (name: ts.PropertyName | ts.BindingName): string =>
  'text' in name ? name.text : name.getText()

/** Source text on one line, without comments. */
export function oneLine(node: ts.Node): string {
  return ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s*\n\s*/g, ' ')
    .replace(/[;,] ([}\]])/g, ' $1')
    .replace(/\[ (?:(.*?) )??\]/g, '[$1]')
}

export const isInstalled = (node: ts.Node): boolean =>
  node.getSourceFile().fileName.includes('/node_modules/')

/**
 * The literals, interfaces and mapped types that a type is put together from. The checker forgets
 * their comments, and turns a name that it cannot find into `any` without a word: that is an error here.
 */
export function typeParts(checker: ts.TypeChecker, node: ts.Node, seen = new Set<ts.Node>()): ts.Node[] {
  if (seen.has(node)) return []
  seen.add(node)
  const partsOf = (nodes: readonly ts.Node[] = []) => nodes.flatMap((part) => typeParts(checker, part, seen))

  if (ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node)) return partsOf(node.types)
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeAliasDeclaration(node)) return partsOf([node.type])
  if (ts.isInterfaceDeclaration(node))
    return [node, ...partsOf(node.heritageClauses?.flatMap(({ types }) => types))]
  if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) return [node]

  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression
  const declarations = symbolOf(checker, name)?.declarations
  if (!declarations?.length)
    throw new Error(
      `the type ${name.getText()} cannot be resolved. Check its import and the tsconfig's paths.`,
    )
  // Omit, Partial and their like are made of their first argument.
  const isUtility = /\/typescript\/lib\/lib\./.test(declarations[0]!.getSourceFile().fileName)
  if (!isUtility) return partsOf(declarations)
  return name.getText() === 'Record' ? [node] : partsOf(node.typeArguments?.slice(0, 1))
}

export const membersOf = (parts: ts.Node[]): ts.TypeElement[] =>
  parts.flatMap((part) =>
    ts.isTypeLiteralNode(part) || ts.isInterfaceDeclaration(part) ? [...part.members] : [],
  )
