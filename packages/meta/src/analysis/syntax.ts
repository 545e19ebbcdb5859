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
export function macroCalls(source: ts.Node, name: string): ts.CallExpression[] {
  return descendants(source, ts.isCallExpression).filter(
    ({ expression }) => ts.isIdentifier(expression) && expression.text === name,
  )
}

/** An expression without the brackets and casts around it. */
export function unwrap(node: ts.Node): ts.Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  return isWrapper ? unwrap(node.expression) : node
}

/** Whether a declaration has only a type, and no code behind it. */
export const isAmbient = (node: ts.Node): boolean =>
  node.getSourceFile().isDeclarationFile ||
  !!ts.findAncestor(
    node,
    (outer) =>
      ts.canHaveModifiers(outer) &&
      !!ts.getModifiers(outer)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword),
  )

export const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

export const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

/** The symbol of a name in its own file. */
export const ownSymbol = (checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined =>
  name.parent && ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name)

/** The symbol that a name stands for, through imports and re-exports. */
export function symbolOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  const symbol = ownSymbol(checker, name)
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

/** Vue's compiler skips a type that is marked so, which leaves its members to be attributes. */
export const isIgnoredByVue = (node: ts.Node): boolean =>
  ts.isTypeNode(node) && node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes('@vue-ignore')

/**
 * The literals, interfaces and mapped types that a type is put together from. The checker forgets
 * their comments, and turns a name that it cannot find into `any` without a word: that is an error here.
 */
export function typeParts(checker: ts.TypeChecker, node: ts.Node, seen = new Set<ts.Node>()): ts.Node[] {
  if (seen.has(node)) return []
  seen.add(node)
  if (isIgnoredByVue(node)) return [node]
  const partsOf = (nodes: readonly ts.Node[] = []) => nodes.flatMap((part) => typeParts(checker, part, seen))

  if (ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node)) return partsOf(node.types)
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeAliasDeclaration(node)) return partsOf([node.type])
  if (ts.isInterfaceDeclaration(node))
    return [node, ...partsOf(node.heritageClauses?.flatMap(({ types }) => types))]
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isImportTypeNode(node)
      ? node.qualifier
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : undefined
  if (!name) return [node]

  const declarations = symbolOf(checker, name)?.declarations
  if (!declarations?.length)
    throw new Error(
      `the type ${name.getText()} cannot be resolved. Check its import and the tsconfig's paths.`,
    )
  // Omit, Partial and their like are made of their first argument.
  const isUtility = /\/typescript\/lib\/lib\./.test(declarations[0]!.getSourceFile().fileName)
  if (!isUtility) return partsOf(declarations)
  return name.getText() === 'Record'
    ? [node]
    : partsOf((node as ts.NodeWithTypeArguments).typeArguments?.slice(0, 1))
}

export const membersOf = (parts: ts.Node[]): ts.TypeElement[] =>
  parts.flatMap((part) =>
    ts.isTypeLiteralNode(part) || ts.isInterfaceDeclaration(part) ? [...part.members] : [],
  )

/** `Size.Small`, which says more than the number that it stands for. */
export function enumMemberName(node: ts.Node | undefined): string | undefined {
  if (!node || !ts.isEnumMember(node)) return undefined
  const name = node.name.getText()
  return node.parent.name.text + (ts.isIdentifier(node.name) ? `.${name}` : `[${name}]`)
}
