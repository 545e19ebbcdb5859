/** A format as its digit places and the texts around them: `"A-"00` is `['A-', '', '']`. */
export type NumberMask = string[]

const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|./g

/** The digit places of a format's first section, the texts around them, and whether it has no other sign. */
export function splitFormat(code: string) {
  const texts: NumberMask = ['']
  let [digits, isWhole] = ['', true]
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') break
    if (token === '0' || token === '#') {
      digits += token
      texts.push('')
    } else if (/^["\\]/.test(token)) texts[texts.length - 1] += token.slice(1, token[0] === '"' ? -1 : 2)
    else if (token[0] === '[') texts[texts.length - 1] += /^\[\$([^\]-]*)/.exec(token)?.[1] ?? ''
    else if (/^[-+() \p{Sc}]$/u.test(token)) texts[texts.length - 1] += token
    else if (token.length === 1) isWhole = false
  }
  return { digits, texts, isWhole }
}

const CONDITION = /^\[(<=|>=|<>|[<>=])(-?[\d.]+)\]$/

/** A format's sections, each with the test of its condition, such as `[<=9999999]`, if it has one. */
export function formatSections(code: string) {
  const sections: { code: string; holds?: (number: number) => boolean }[] = [{ code: '' }]
  for (const token of code.match(TOKEN) ?? []) {
    const [section, [, signs, bound] = []] = [sections.at(-1)!, CONDITION.exec(token) ?? undefined]
    if (token === ';') sections.push({ code: '' })
    else if (signs) section.holds = (number) => signs.includes('<=>'[Math.sign(number - Number(bound)) + 1]!)
    else section.code += token
  }
  return sections
}

/** Lays digits into a mask from the right. Those that are too many stand at its first place. */
export function fillMask(digits: string, [first, ...rest]: NumberMask): string {
  const extra = digits.length - rest.length
  const filled = rest.map((text, place) => (digits[extra + place] ?? '') + text)
  return first + digits.slice(0, Math.max(0, extra)) + filled.join('')
}
