import ts from 'typescript'

export interface Docs {
  description: string
  deprecated?: string
  since?: string
  /** The text of `@default` or `@defaultValue`. */
  default?: string
  /** Marked `@internal` or `@ignore`. */
  hidden?: boolean
}

const inlineLinks = (text: string) =>
  text.replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target: string, label: string) =>
    /^https?:/.test(target) ? `[${label || target}](${target})` : label || `\`${target}\``,
  )

/** Reads the text of a doc comment, with or without its delimiters. */
export function parseDocs(comment: string): Docs {
  const text = comment
    .replace(/\r\n?/g, '\n')
    .replace(/^\/\*\*|\*\/$/g, '')
    .replace(/^[ \t]*\*( |$)/gm, '')
  // A tag starts a line; only the tags read here may also follow text.
  const [description = '', ...tagTexts] = text.split(
    /^\s*@(?=\w)|\s@(?=(?:deprecated|since|default(?:Value)?)\b)/m,
  )
  const tags = new Map(
    tagTexts.map((tag) => [/^\w+/.exec(tag)![0], inlineLinks(tag.replace(/^\w+/, '').trim())]),
  )
  return {
    description: inlineLinks(description.trim()) || (tags.get('description') ?? ''),
    deprecated: tags.get('deprecated'),
    since: tags.get('since'),
    default: (tags.get('defaultValue') ?? tags.get('default'))
      ?.replace(/^`(.*)`$/, '$1')
      .replace(/^"([^"']*)"$/, "'$1'"),
    hidden: tags.has('internal') || tags.has('ignore'),
  }
}

/** The doc comment before a node, whether or not TypeScript attaches comments to its kind. */
export function docsBefore(node: ts.Node, position = node.pos): Docs | undefined {
  const { text } = node.getSourceFile()
  const ranges = [
    ...(ts.getTrailingCommentRanges(text, position) ?? []),
    ...(ts.getLeadingCommentRanges(text, position) ?? []),
  ]
  const comment = ranges
    .map(({ pos, end }) => text.slice(pos, end))
    .findLast((range) => range.startsWith('/**'))
  return comment ? parseDocs(comment) : undefined
}

/** The first doc comment among `declarations`. */
export function docsOf(declarations: readonly (ts.Node | undefined)[] = []): Docs {
  for (const declaration of declarations) {
    const statement =
      declaration && ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
    const docs = statement && docsBefore(statement)
    if (docs) return docs
  }
  return { description: '' }
}

/** A member that redeclares an inherited one without a comment keeps the inherited text. */
export function docsOfSymbol(checker: ts.TypeChecker, symbol: ts.Symbol, more: ts.Node[] = []): Docs {
  const docs = docsOf([...(symbol.declarations ?? []), ...more])
  return {
    ...docs,
    description: docs.description || ts.displayPartsToString(symbol.getDocumentationComment(checker)),
  }
}
