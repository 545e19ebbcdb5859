/** What pdf.js has stepped over: a part of the file, an image, or one instruction, which is often harmless. */
export type Damage = 'part' | 'image' | 'instruction'

const WARNINGS: [Damage, RegExp][] = [
  ['part', /^Warning: (Invalid stream|Filter .* is not supported|getContentStream - ignoring)/],
  ['part', /^Warning: getOperatorList - ignoring (errors|XObject|annotation)/],
  ['part', /^Warning: (_parsedAnnotations|createGlobals|fieldObjects):/],
  ['image', /^Warning: Unable to decode image/],
  ['instruction', /^Warning: (Unknown|Skipping) command/],
]

/** pdf.js tells of what it cannot draw only in warnings. This passes those on, and keeps all out of the app's console. */
export function reportDamage(): void {
  const told = new Set<Damage>()
  console.warn = (text: unknown) => {
    const [damage] = WARNINGS.find(([, pattern]) => pattern.test(String(text))) ?? []
    if (!damage || told.has(damage)) return
    told.add(damage)
    self.postMessage({ damage })
  }
}
