import ts from 'typescript'
import { descendants, enumMemberName, isInstalled, oneLine, quote, symbolOf } from './syntax.ts'

const LONGEST_TYPE = 600
const LONGEST_REFERENCE = 1500
const MOST_REFERENCES = 24
const MOST_VALUES = 100
const FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope

const cut = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text)
const withoutImports = (text: string) => text.replace(/import\([^)]*\)\./g, '')
const unionMembers = (type: ts.Type) => (type.isUnion() ? type.types : [type])
const defined = (type: ts.Type) => unionMembers(type).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))

/** Writes types as their author did where it can, and collects the named types that they mention. */
export function createTypePrinter(checker: ts.TypeChecker) {
  const references: Record<string, string> = {}

  function addReference(symbol: ts.Symbol | undefined) {
    const declaration = symbol?.declarations?.find(
      (node) =>
        ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node),
    )
    if (!symbol || !declaration || isInstalled(declaration) || symbol.name.startsWith('__')) return
    if (Object.hasOwn(references, symbol.name) || Object.keys(references).length >= MOST_REFERENCES) return
    const text = ts
      .createPrinter({ removeComments: true })
      .printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile())
    references[symbol.name] = cut(
      text
        .replace(/^(export |declare )+/, '')
        .replace(/;$/gm, '')
        .replaceAll('    ', '  '),
      LONGEST_REFERENCE,
    )
  }

  /** Text written in a generic base may name type parameters that have since been filled in. */
  function saysTheSame(written: ts.TypeNode, type: ts.Type) {
    if (ts.isIndexedAccessTypeNode(written) || descendants(written, ts.isTypeQueryNode).length) return false
    const [said, actual] = [defined(checker.getTypeFromTypeNode(written)), defined(type)]
    return said.length === actual.length && said.every((member) => actual.includes(member))
  }

  function textOfNode(written: ts.Node): string {
    for (const { typeName } of descendants(written, ts.isTypeReferenceNode))
      addReference(symbolOf(checker, typeName))
    for (const { qualifier } of descendants(written, ts.isImportTypeNode))
      addReference(qualifier && symbolOf(checker, qualifier))
    return cut(withoutImports(oneLine(written)), LONGEST_TYPE)
  }

  function spelledOut({ types }: ts.UnionType): string {
    const texts = types
      .map((member) => [checker.typeToString(member, undefined, FORMAT), member] as const)
      .map(([text, member]) =>
        member.getCallSignatures().length && !member.aliasSymbol ? `(${text})` : text,
      )
    const last = ['null', 'undefined'].filter((text) => texts.includes(text))
    return [...texts.filter((text) => !last.includes(text)), ...last]
      .join(' | ')
      .replace('false | true', 'boolean')
  }

  function textOfType(type: ts.Type): string {
    for (const part of [type, ...unionMembers(type)]) addReference(part.aliasSymbol ?? part.getSymbol())
    const whole = checker.typeToString(type, undefined, FORMAT)
    // An alias that works a prop's type out of its constructors says less than its result.
    const text = /<.*(Constructor\b|\bnew \()/.test(whole) && type.isUnion() ? spelledOut(type) : whole
    return cut(withoutImports(text).replaceAll('; }', ' }'), LONGEST_TYPE)
  }

  function literalText(type: ts.Type): string[] {
    if (type.isStringLiteral()) return [quote(type.value)]
    if (type.isNumberLiteral()) return [enumMemberName(type.symbol?.valueDeclaration) ?? String(type.value)]
    return type.flags & ts.TypeFlags.BooleanLiteral ? [checker.typeToString(type)] : []
  }

  // The checker orders a union by when it first met each member, which differs from run to run.
  function literalsAsWritten(node: ts.Node, seen = new Set<ts.Node>()): string[] {
    if (seen.has(node) || seen.size > 500) return []
    seen.add(node)
    if (ts.isEnumMember(node) && typeof checker.getConstantValue(node) === 'number')
      return [enumMemberName(node)!]
    if (ts.isStringLiteralLike(node)) return [quote(node.text)]
    if (ts.isLiteralTypeNode(node) && !ts.isStringLiteralLike(node.literal)) return [node.getText()]
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isTypeQueryNode(node)
        ? node.exprName
        : ts.isImportTypeNode(node)
          ? node.qualifier
          : undefined
    const below: ts.Node[] = [...((name && symbolOf(checker, name)?.declarations) ?? [])]
    node.forEachChild((child) => void below.push(child))
    return below.flatMap((child) => literalsAsWritten(child, seen))
  }

  return {
    references,
    addReference,
    textOfNode,

    /** The `undefined` that only comes from being optional is left out. */
    text(type: ts.Type, written?: ts.TypeNode, optional = false): string {
      const members = optional ? defined(type) : [type]
      const text =
        written && saysTheSame(written, type)
          ? textOfNode(written)
          : textOfType(members.length === 1 ? members[0]! : type)
      return optional ? text.replace(/ \| undefined$/, '') : text
    },

    values(type: ts.Type, written?: ts.TypeNode): string[] {
      const values = defined(type).flatMap(literalText).sort()
      if (values.length > MOST_VALUES || values.every((value) => value === 'true' || value === 'false'))
        return []
      const order = written ? literalsAsWritten(written) : []
      return [...new Set([...order.filter((value) => values.includes(value)), ...values])]
    },
  }
}

export type TypePrinter = ReturnType<typeof createTypePrinter>
