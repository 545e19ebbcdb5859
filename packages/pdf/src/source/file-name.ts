function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Headers arrive as Latin-1, but most servers put UTF-8 in them. */
function repairUtf8(text: string): string {
  try {
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0))
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return text
  }
}

function fromDisposition(header: string): string | undefined {
  const encoded = /filename\*\s*=\s*"?utf-8'[^']*'([^;"]+)/i.exec(header)?.[1]
  if (encoded) return decode(encoded.trim())
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]+))/i.exec(header) ?? []
  const plain = quoted?.replace(/\\(["\\])/g, '$1') ?? bare?.trim()
  return plain && decode(repairUtf8(plain))
}

/** The name that the server gives a file, else the last part of its address. */
export function responseFileName(url: string, disposition: string | null): string {
  const fromPath = /^https?:/.test(url) ? decode(new URL(url).pathname.split('/').at(-1)!) : ''
  return (fromDisposition(disposition ?? '') ?? fromPath).split(/[/\\]/).at(-1)!
}

export const withPdfExtension = (name: string): string =>
  /\.pdf$/i.test(name) ? name : `${name || 'document'}.pdf`
