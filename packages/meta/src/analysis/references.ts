import ts from 'typescript'
import { checkerAlone, implementationPath, isVuePackage, loadAlone } from './installed.ts'
import { sfcValue } from './sfc.ts'
import { isAmbient, nameOf, ownSymbol, unwrap } from './syntax.ts'
import {
  allItems,
  blame,
  constant,
  type Entry,
  entryOf,
  type Evaluate,
  keyOf,
  memberOf,
  type Scope,
  type Value,
} from './values.ts'
import { afterWrites, writesTo } from './writes.ts'

/** The module and the name that an import or a re-export asks for. */
function requestOf(declaration: ts.Node | undefined) {
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  )
  const specifier = (statement as ts.ImportDeclaration | undefined)?.moduleSpecifier
  if (!declaration || !specifier) return undefined
  const isNamed = ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration)
  const name = isNamed
    ? (declaration.propertyName ?? declaration.name).text
    : ts.isImportClause(declaration)
      ? 'default'
      : '*'
  return { specifier, name }
}

const isJson = (node: ts.Node) => node.getSourceFile().fileName.endsWith('.json')

function boundIn(scope: Scope | undefined, declaration: ts.Node): Value | undefined {
  return scope && (scope.bound.get(declaration)?.() ?? boundIn(scope.outer, declaration))
}

/** Follows names through constants, parameters, imports and the code of installed packages. */
export function createResolver(program: ts.Program, evaluate: Evaluate) {
  const checkerOf = (node: ts.Node) => checkerAlone(node) ?? program.getTypeChecker()
  /** Files that were read beside the program. */
  const filesRead = new Set<string>()
  const settled = new Map<ts.Node, Value | undefined>()
  const following = new Set<string>()

  function destructured(element: ts.BindingElement, scope?: Scope): Value | undefined {
    const pattern = element.parent
    const whole = initialValue(pattern.parent, scope)
    const at = { node: element.name, scope }
    const keyAt = (part: ts.BindingElement) => {
      const name = part.propertyName ?? part.name
      return ts.isComputedPropertyName(name) ? keyOf(evaluate(name.expression, scope)) : nameOf(name)
    }
    if (!whole) return undefined
    if (ts.isArrayBindingPattern(pattern)) {
      const index = pattern.elements.indexOf(element)
      if (!element.dotDotDotToken) return memberOf(whole, String(index), at)
      return { ...at, items: allItems(whole)?.slice(index) }
    }
    if (!element.dotDotDotToken) return memberOf(whole, keyAt(element), at)
    const taken = pattern.elements.slice(0, -1).map(keyAt)
    if (!whole.entries || taken.includes(undefined)) return undefined
    return blame(
      { ...whole, ...at, entries: new Map([...whole.entries].filter(([key]) => !taken.includes(key))) },
      at,
    )
  }

  function initialValue(
    node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
    scope?: Scope,
  ): Value | undefined {
    const given = ts.isBindingElement(node) ? destructured(node, scope) : boundIn(scope, node)
    const isAbsent = given
      ? given.constant && given.constant.is === undefined
      : ts.isVariableDeclaration(node)
    return isAbsent && node.initializer ? evaluate(node.initializer, scope) : given
  }

  function objectOf(node: ts.Node, symbols: ts.Symbol[]): Value {
    const entries = symbols.flatMap((symbol): [string, Entry][] => {
      const declaration = symbol.declarations?.[0]
      if (!declaration) return []
      const read = () =>
        ofSymbol(symbol, { node: ts.getNameOfDeclaration(declaration) ?? declaration, changing: true })
      return [[symbol.name, { declaration, written: declaration, read }]]
    })
    return { node, entries: new Map(entries) }
  }

  function declared(node: ts.Node, at: Value, scope?: Scope): Value | undefined {
    const checker = checkerOf(node)
    if (ts.isExportAssignment(node)) return evaluate(node.expression)
    if (ts.isBinaryExpression(node)) return evaluate(node.right)
    if (ts.isSourceFile(node))
      return objectOf(at.node, checker.getExportsOfModule(checker.getSymbolAtLocation(node)!))
    if (ts.isClassDeclaration(node)) return { node: node.name ?? node, className: node.name?.text }
    if (ts.isEnumDeclaration(node)) {
      const entries = node.members.map((member): [string, Entry] => {
        const value = checker.getConstantValue(member)
        const found = value === undefined ? { node: member, changing: true } : constant(member, value)
        return [nameOf(member.name), entryOf(found)]
      })
      return { node: node.name, entries: new Map(entries) }
    }
    const isVariable = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)
    if (!isVariable && !ts.isFunctionDeclaration(node)) return undefined
    const start = isVariable ? initialValue(node, scope) : { node, scope }
    if (!start || !node.name || !ts.isIdentifier(node.name)) return start
    return afterWrites(evaluate, start, node, writesTo(checker, node.name), scope)
  }

  /** `declare const CHANGE = 'change'` tells its value even where its code cannot be found. */
  function declaredConstant(symbol: ts.Symbol, at: Value): Value {
    const type = checkerOf(symbol.declarations![0]!).getTypeOfSymbol(symbol)
    return type.isStringLiteral() || type.isNumberLiteral() ? constant(at.node, type.value) : at
  }

  /** A capital alone does not tell a class from an auto-imported or declared object. */
  function isGlobalClass(name: string, symbol: ts.Symbol | undefined): boolean {
    if (!/^[A-Z]/.test(name)) return false
    if (/^(HTML|SVG)\w*Element$|^(Element|Node|Window|Document)$/.test(name)) return true
    if (typeof Reflect.get(globalThis, name) === 'function') return true
    const declaration = symbol?.declarations?.[0]
    return !!declaration && checkerOf(declaration).getTypeOfSymbol(symbol).getConstructSignatures().length > 0
  }

  function ofSymbol(symbol: ts.Symbol | undefined, at: Value): Value {
    const declarations = symbol?.declarations ?? []
    // Of an overloaded function, the one with the body.
    const declaration =
      declarations.find((node) => ts.isFunctionDeclaration(node) && node.body) ??
      symbol?.valueDeclaration ??
      declarations[0]
    if (!symbol || !declaration || isAmbient(declaration)) {
      const name = ts.isIdentifier(at.node) ? at.node.text : ''
      return isGlobalClass(name, symbol) ? { ...at, className: name } : at
    }
    const source = declaration.getSourceFile()
    if (symbol.name === 'default' && source.fileName.endsWith('.vue')) return sfcValue(evaluate, source)
    if (symbol.flags & ts.SymbolFlags.Alias && !ts.isExportAssignment(declaration)) {
      const target = checkerOf(declaration).getImmediateAliasedSymbol(symbol)
      const request = requestOf(declaration)
      const isCode = (node: ts.Node) => !isAmbient(node) && !isJson(node)
      if (!request || target?.declarations?.some(isCode)) return ofSymbol(target, at)
      return blame(imported(request.specifier, request.name) ?? declaredConstant(symbol, at), at)
    }
    if (
      at.scope &&
      ts.findAncestor(declaration.parent, (node) => ts.isFunctionLike(node) || ts.isForOfStatement(node))
    )
      return declared(declaration, at, at.scope) ?? at
    if (!settled.has(declaration)) {
      // Set first, so that a circle of constants ends.
      settled.set(declaration, undefined)
      settled.set(declaration, declared(declaration, at))
    }
    return settled.get(declaration) ?? at
  }

  function exportedSymbol(source: ts.SourceFile, name: string): ts.Symbol | undefined {
    const checker = checkerOf(source)
    // TypeScript gives a CommonJS file a symbol too, but only under this name.
    const module = checker.getSymbolAtLocation(source) ?? (source as { symbol?: ts.Symbol }).symbol
    const whole = name === 'default' ? module?.exports?.get(ts.InternalSymbolName.ExportEquals) : undefined
    return whole ?? (module && checker.tryGetMemberInModuleExports(name, module))
  }

  /** A JSON file exports its value by default, and each of its keys by name. */
  function exportedData(source: ts.SourceFile, name: string): Value | undefined {
    const [statement] = source.statements
    if (!statement || !ts.isExpressionStatement(statement)) return undefined
    const data = evaluate(statement.expression)
    if (name === 'default') return data
    if (name !== '*') return data.entries?.get(name)?.read()
    return { node: source, entries: new Map([...(data.entries ?? []), ['default', entryOf(data)]]) }
  }

  function exported(source: ts.SourceFile, name: string): Value | undefined {
    if (isJson(source)) return exportedData(source, name)
    const symbol = exportedSymbol(source, name)
    const declaration = symbol?.declarations?.[0]
    if (declaration && !isAmbient(declaration))
      return ofSymbol(symbol, { node: ts.getNameOfDeclaration(declaration) ?? declaration })
    for (const statement of source.statements) {
      const passesAll = ts.isExportDeclaration(statement) && !statement.exportClause && name !== 'default'
      const value = passesAll && imported(statement.moduleSpecifier!, name)
      if (value) return value
    }
  }

  function imported(specifier: ts.Node, name: string): Value | undefined {
    if (!ts.isStringLiteralLike(specifier) || isVuePackage(specifier.text)) return undefined
    let source = checkerOf(specifier).getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile)
    if (!source || source.isDeclarationFile) {
      const from = specifier.getSourceFile().fileName
      const file = implementationPath(specifier.text, from, program.getCompilerOptions())
      if (file) filesRead.add(file)
      source = file ? loadAlone(file)?.source : undefined
    }
    const key = `${source?.fileName}\n${name}`
    if (!source || following.has(key)) return undefined
    following.add(key)
    try {
      return exported(source, name)
    } finally {
      following.delete(key)
    }
  }

  /** The name under which a library or the language offers a function, however it was imported. */
  function libraryName(callee: ts.Node): string | undefined {
    if (ts.isPropertyAccessExpression(callee))
      return unwrap(callee.expression).getText() === 'Object'
        ? `Object.${callee.name.text}`
        : callee.name.text
    if (!ts.isIdentifier(callee)) return undefined
    const checker = checkerOf(callee)
    const symbol = ownSymbol(checker, callee)
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const declaration = target?.valueDeclaration
    if (declaration && !isAmbient(declaration) && !ts.isBindingElement(declaration)) return undefined
    return requestOf(symbol?.declarations?.[0])?.name ?? callee.text
  }

  const reference = (node: ts.Identifier, scope?: Scope) =>
    ofSymbol(ownSymbol(checkerOf(node), node), { node, scope })

  return { reference, exported, exportedSymbol, imported, libraryName, filesRead }
}

export type Resolver = ReturnType<typeof createResolver>
