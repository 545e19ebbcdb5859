/** How far into a file readers look for its header. */
const HEADER_REACH = 1024

const textOf = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes)

/**
 * A server may put a byte order mark or a blank line before a file. Readers count offsets from the header, but
 * pdf.js counts those of its update from the first byte. So the header moves there, and the update stays in place.
 */
function dropLead(bytes: Uint8Array, start: number) {
  const lead = textOf(bytes.subarray(0, HEADER_REACH)).indexOf('%PDF-')
  if (lead > 0) bytes.copyWithin(0, lead, start).fill(0x0a, start - lead, start)
}

/** Where a file does not say where its table is, pdf.js refers to 0. Some take that for "no table" and repair nothing. */
function admitLostTable(bytes: Uint8Array, start: number) {
  const trailer = /(?<=\n<< \/Prev )0(?= \/Size )/.exec(textOf(bytes.subarray(start)))
  if (trailer) bytes.set(new TextEncoder().encode('1'), start + trailer.index)
}

/** Makes the update that pdf.js has appended from `start` on, if any, fit the file before it. No length changes. */
export function mendUpdate(bytes: Uint8Array, start: number): Uint8Array {
  if (bytes.length <= start) return bytes
  dropLead(bytes, start)
  admitLostTable(bytes, start)
  return bytes
}
