const toBytes = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0))

/** Reads characters that each stand for a byte. `undefined` if they are not in that charset, or it is unknown. */
function decodeAs(charset: string, bytes: string): string | undefined {
  try {
    return new TextDecoder(charset, { fatal: true }).decode(toBytes(bytes))
  } catch {
    return undefined
  }
}

const unescapeBytes = (text: string, escape: RegExp) =>
  text.replace(escape, (_, digits: string) => String.fromCharCode(Number.parseInt(digits, 16)))
const unescapePercents = (text: string) => unescapeBytes(text, /%([\da-f]{2})/gi)

function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function wordBytes(encoding: string, text: string): string {
  if (/q/i.test(encoding)) return unescapeBytes(text.replaceAll('_', ' '), /=([\da-f]{2})/gi)
  try {
    return atob(text)
  } catch {
    return text
  }
}

/** Decodes the `=?utf-8?B?…?=` of mail headers, which .NET sends. A letter may be split between two such words. */
function decodeWords(text: string): string {
  const word = /=\?([\w-]+)(?:\*[\w-]+)?\?([bq])\?([^?]*)\?=/gi
  return text.replace(new RegExp(`${word.source}(?:\\s*${word.source})*`, 'gi'), (run, charset: string) => {
    const bytes = Array.from(run.matchAll(word), ([, , encoding, data]) => wordBytes(encoding!, data!))
    return decodeAs(charset, bytes.join('')) ?? run
  })
}

function readParameters(header: string): Map<string, string> {
  const parameters = new Map<string, string>()
  for (const [, name, quoted, bare] of header.matchAll(
    /([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|((?:(?!,\s*(?:attachment|inline)\b)[^;])*))/gi,
  )) {
    const key = name!.toLowerCase()
    if (!parameters.has(key)) parameters.set(key, quoted?.replace(/\\(["\\])/g, '$1') ?? bare!.trim())
  }
  return parameters
}

/** Reads `charset'language'value`. */
function decodeExtended(text: string): string | undefined {
  const [, charset, value = text] = /^([\w-]*)'[\w-]*'(.*)$/.exec(text) ?? []
  return decodeAs(charset || 'utf-8', unescapePercents(value))
}

/** Headers arrive as Latin-1, but most servers put UTF-8 in them. */
const decodePlain = (text: string) => decodePercents(decodeWords(decodeAs('utf-8', text) ?? text))

/** Joins `filename*0`, `filename*1*` and so on. */
function fromParts(parameters: Map<string, string>): string | undefined {
  const extended = parameters.has('filename*0*')
  let text = ''
  for (let index = 0; ; index++) {
    const plain = parameters.get(`filename*${index}`)
    const part = parameters.get(`filename*${index}*`) ?? (extended ? plain?.replaceAll('%', '%25') : plain)
    if (part === undefined) return extended ? decodeExtended(text) : decodePlain(text)
    text += part
  }
}

function fromDisposition(header: string): string {
  const parameters = readParameters(header)
  const plain = (parameters.get('filename') ?? '').replace(/^'(.+)'$/, '$1')
  return decodeExtended(parameters.get('filename*') ?? '') || fromParts(parameters) || decodePlain(plain)
}

/** The name that the server gives a file, else the last part of its address. */
export function responseFileName(url: string, disposition: string | null): string {
  const fromPath = /^https?:/.test(url) ? decodePercents(new URL(url).pathname.split('/').at(-1)!) : ''
  const name = fromDisposition(disposition ?? '') || fromPath
  return name
    .split(/[/\\]/)
    .at(-1)!
    .replace(/\p{Cc}/gu, '')
}

export const withPdfExtension = (name: string): string =>
  /\.pdf$/i.test(name) ? name : `${name || 'document'}.pdf`
