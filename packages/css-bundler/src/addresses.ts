import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { type ImageProperties, propertyOf } from './image-properties.ts'
import { MAX_WARNINGS } from './limits.ts'
import { toBytes, unescape } from './syntax/escapes.ts'
import type { Piece } from './syntax/pieces.ts'
import type { Structure } from './syntax/structure.ts'

const TAKES_ADDRESS = /^(url|src|image|(-webkit-)?image-set)$/
/** Their addresses are names, which nothing is fetched from. */
const NAMING_RULES = /^(namespace|(-moz-)?document)$/
/** A string in these is a fallback, which stands where the function does. */
const SUBSTITUTES = /^(var|env|if)$/
const NOT_RELATIVE = /^\s*([a-z][a-z\d+.-]*:|[/\\#]|$)/i
/** Internet Explorer reads its address from the page, not from the sheet. */
const FROM_PAGE = /^[*_]?(-ms-)?behavior$/i
const LONGEST_PROPERTY = 256

/** The relative address that a piece is, if it is one. */
function relativeAddress(
  { kind, text, first, last }: Piece,
  { rule, open }: Structure,
  holdsImage: boolean,
): string | undefined {
  if (!first || !last || (open[0]?.closer !== '}' && NAMING_RULES.test(rule?.name ?? ''))) return undefined
  const inside = open.findLast(({ name }) => !SUBSTITUTES.test(name ?? ''))
  const isQuoted =
    kind === 'string' &&
    text.endsWith(text[0]!) &&
    (open.length
      ? TAKES_ADDRESS.test(inside?.name ?? '') || (holdsImage && inside?.closer === '}')
      : rule?.name === 'import')
  const written = isQuoted ? text.slice(1, -1) : kind === 'address' ? text : ''
  if (NOT_RELATIVE.test(written.replace(/^\\/, 'x'))) return undefined
  const address = unescape(written).trim()
  return NOT_RELATIVE.test(address) ? undefined : address
}

/** Browsers drop a bare address that has these in it, and rewriting must not bring it to life. */
const isBroken = ({ kind, text }: Piece) =>
  kind === 'address' && /["'( \t\n\r\f]/.test(text.replace(/\\([\da-f]{1,6}\s?|.)/gi, 'x').trimEnd())

function addressFrom(output: URL, target: URL, suffix: string): string {
  // By hand, since an address keeps the empty names that a file's path drops.
  const [from, to] = [output.pathname.split('/').slice(0, -1), target.pathname.split('/')]
  let shared = 0
  while (shared < Math.min(from.length, to.length - 1) && from[shared] === to[shared]) shared++
  const path = '../'.repeat(from.length - shared) + to.slice(shared).join('/')
  // Or it would be read as a scheme, as the root, or as the sheet itself.
  const whole = (/^([^/]*:|\/|$)/.test(path) ? './' : '') + path + suffix
  return toBytes(whole.replace(/["'()\\\s]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `))
}

interface Move {
  file: string
  output: string
  rewrites: boolean
  imageProperties?: ImageProperties
  report: (message: string, offset: number) => void
}

/** Gives each piece of a sheet that moves to another folder, with its address rewritten, or else warned of. */
export function createAddressMover({ file, output, rewrites, imageProperties, report }: Move) {
  const [from, to] = [pathToFileURL(file), pathToFileURL(output)]
  const reported = new Set<string>()
  let declaration = ''

  function warn(address: string, problem: string, offset: number) {
    if (reported.has(address) || reported.size === MAX_WARNINGS) return
    const more =
      reported.add(address).size === MAX_WARNINGS ? ' Further ones in this file are not listed.' : ''
    report(`the relative address "${address}" ${problem}${more}`, offset)
  }

  return (piece: Piece, structure: Structure): string => {
    const { kind, text, offset } = piece
    if (kind === 'code') {
      const start = Math.max(...[...';{}'].map((mark) => text.lastIndexOf(mark))) + 1
      declaration = ((start ? '' : declaration) + text.slice(start)).trimStart().slice(0, LONGEST_PROPERTY)
    }
    if (kind === 'code' || kind === 'comment' || (!rewrites && reported.size === MAX_WARNINGS)) return text
    const property = propertyOf(declaration)
    const address = relativeAddress(piece, structure, !!imageProperties?.names.has(property))
    if (!address || isBroken(piece) || FROM_PAGE.test(property)) return text

    const path = address.replace(/[?#].*/s, '')
    const [before, after] = [new URL(path, from), new URL(path, to)]
    if (before.href === after.href) return text
    if (!rewrites) {
      if (!path) warn(address, 'will name the bundle instead of this file.', offset)
      else if (!existsSync(after)) warn(address, "finds no file from the output's folder.", offset)
      return text
    }
    if (imageProperties?.mixed.has(property) && !relativeAddress(piece, structure, false)) {
      warn(address, `was left alone, since ${property} is used both in image-set() and as text.`, offset)
      return text
    }
    if (property.startsWith('--') && !existsSync(before))
      warn(
        address,
        "is in a custom property, and was rewritten from this file's folder, where it finds no file.",
        offset,
      )
    const quote = kind === 'string' ? text[0] : ''
    return quote + addressFrom(to, before, address.slice(path.length)) + quote
  }
}
