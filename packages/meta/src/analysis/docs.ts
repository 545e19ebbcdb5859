import ts from 'typescript'
import { isDirective } from '../directives.ts'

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

const CODE = /^[ \t]*(`{3,}|~{3,})[^`\n]*\n[^]*?(?:^[ \t]*\1|$(?![^]))|(`+)[^`\n].*?\2/gm
// A tag starts a line; only the tags read here may also follow text.
const TAG = /^\s*@(?=\w)|\s@(?=(?:deprecated|since|default(?:Value)?)\b)/gm

/** The text before the first tag, and then each tag. An `@` in code starts none. */
function splitAtTags(text: string): string[] {
  const tags = [...text.replace(CODE, (code) => code.replaceAll('@', '_')).matchAll(TAG)]
  const starts = [0, ...tags.map((tag) => tag.index + tag[0].length)]
  return starts.map((start, index) => text.slice(start, tags[index]?.index))
}

const withoutDelimiters = (comment: string) =>
  comment
    .replace(/\r\n?/g, '\n')
    .replace(/^\/\*\*|\*\/$/g, '')
    .replace(/^[^\S\n]*\*([^\S\n]|$)/gm, '')

/** Reads the text of a doc comment, with or without its delimiters. */
export function parseDocs(comment: string): Docs {
  const text = withoutDelimiters(comment).replace(new RegExp(`${CODE.source}|^.*\\n?`, 'gm'), (part) =>
    isDirective(part) ? '' : part,
  )
  const [description = '', ...tagTexts] = splitAtTags(text)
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
    .findLast(
      (range) => range.startsWith('/**') && !withoutDelimiters(range).trim().split('\n').every(isDirective),
    )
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
    description:
      docs.description ||
      parseDocs(ts.displayPartsToString(symbol.getDocumentationComment(checker))).description,
  }
}
