import { formatSections, splitFormat } from './number-mask.ts'
import { readXml, unescapeXml } from './read-xml.ts'
import type { NumberCell } from './sheet.ts'

type NumberStyle = Omit<NumberCell, 'number'>
export type StyleOf = (number: number) => NumberStyle | undefined

const within = (id: number, ...ranges: [number, number][]) => ranges.some(([a, b]) => id >= a && id <= b)

function builtInStyle(id: number): NumberStyle {
  if (id === 2) return { places: 2 }
  if (within(id, [9, 10], [67, 68])) return { style: 'percent' }
  if (within(id, [18, 21], [32, 33], [45, 47])) return { style: 'time' }
  return within(id, [14, 22], [27, 36], [50, 58], [71, 81]) ? { style: 'date' } : {}
}

function unitIn(texts: string[]): string | undefined {
  const text = texts.join(' ')
  const code = /\b[A-Z]{3}\b/.exec(text)?.[0]
  if (code && Intl.supportedValuesOf('currency').includes(code)) return code
  return /[%\p{Sc}]/u.exec(text)?.[0]
}

function styleOfCode(code: string): NumberStyle {
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general|e[+-]/gi, '').split(';')[0]!
  if (/[dy]/i.test(signs) || (/[me]/i.test(signs) && !/[hs]/i.test(signs))) return { style: 'date' }
  if (/[hs]/i.test(signs)) return { style: 'time' }
  if (signs.includes('%')) return { style: 'percent' }
  const { digits, texts, isWhole } = splitFormat(code)
  const unit = unitIn(texts)
  if (unit) return { unit }
  if (/^0\.0+$/.test(signs)) return { places: signs.length - 2 }
  const width = digits.replace(/^#+/, '').length
  // What only follows a number, as in `0 "kg"`, is a measure and no part of a code.
  const isCode = isWhole && digits && (width > 1 || texts.slice(0, -1).some((text) => text.trim()))
  return isCode ? { width, ...(texts.some(Boolean) && { mask: texts }) } : {}
}

/** The first section whose condition holds, or that has none. */
function conditionalStyle(code: string): StyleOf {
  const sections = formatSections(code).map(({ code, holds }) => ({ holds, style: styleOfCode(code) }))
  return (number) => sections.find(({ holds }) => holds?.(number) ?? true)?.style
}

/** What each cell style says about a number, by the style's index. */
export async function readStyles(bytes: Uint8Array | undefined): Promise<StyleOf[]> {
  const codes = new Map<number, string>()
  const formats: number[] = []
  let list = ''
  await readXml(bytes, {
    open(name, attributes) {
      if (name === 'numFmt' && list === 'numFmts')
        codes.set(Number(attributes().numFmtId), unescapeXml(attributes().formatCode))
      else if (name === 'xf' && list === 'cellXfs') formats.push(Number(attributes().numFmtId ?? 0))
      else if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name
    },
  })
  return formats.map((id) => {
    const builtIn = builtInStyle(id)
    return codes.has(id) ? conditionalStyle(codes.get(id)!) : () => builtIn
  })
}
