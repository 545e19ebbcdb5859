import type { EngineWidget, Entry, Font } from './engine-widget.ts'

// pdf.js's own figures.
const PRINT_INTENT = 4
const LINE_FACTOR = 1.35
const SIDE_PADDING = 2

/** In points. */
const LEAST_LEGIBLE = 5
const LEAST_SIZE = 0.1
const USUAL_SIZE = 12

const toUtf16 = (text: string) =>
  text.replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff))

/**
 * Makes a copy of a widget draw at the field's own size, or as much smaller as the whole entry needs. pdf.js cuts
 * off what is too long or tall, and forgets the size where it needs another font for some letters.
 */
function fitText(draft: EngineWidget, onShrunk: (size: number) => void) {
  const { fontName, fontSize } = draft.data.defaultAppearanceData
  const split = draft._splitLine
  // pdf.js does not count the first letter of a wrapped line.
  draft._splitLine = (line, font, size, width, maxWidth) =>
    split.call(draft, line, font, size, width - size, maxWidth)

  draft._computeFontSize = (height, width, text, font, _lineCount, maxWidth) => {
    const { multiLine, comb, defaultAppearanceData: look } = draft.data
    const isStandIn = look.fontName !== fontName
    const lines = text
      .normalize('NFC')
      .split(/\r\n?|\n/)
      .map((line) => (isStandIn ? toUtf16(line) : font.encodeString(line).join('')))
    const room = (size: number) => Math.max(1, Math.round(height / (size * LINE_FACTOR)))
    const rows = (size: number) =>
      lines.flatMap((line) => draft._splitLine(line, font, size, width, maxWidth))

    const wanted = fontSize || Math.min(height / LINE_FACTOR, multiLine ? USUAL_SIZE : Infinity)
    let size = Math.min(wanted, height)
    if (multiLine) while (size > LEAST_SIZE && rows(size).length > room(size)) size *= 0.95
    else if (!comb) size = Math.min(size, width / draft._getTextWidth(lines.join(''), font))
    size = Math.max(LEAST_SIZE, Math.floor(size * 100) / 100)
    if (size < wanted - 0.01) onShrunk(size)

    const operators = isStandIn
      ? `${draft._defaultAppearance} /${look.fontName} ${size} Tf`
      : draft._defaultAppearance.replace(/[\d.+-]+(?=\s+Tf)/g, String(size))
    return [operators, size, multiLine ? height / room(size) : height]
  }
}

/** The chosen labels of a list box, if pdf.js would leave some of them out or garble its rows. */
function labelsAtRisk(list: EngineWidget, entry: Entry | undefined, font: Font): string[] | undefined {
  const { options = [], fieldValue, defaultAppearanceData: look } = list.data
  const held = [entry?.value ?? fieldValue].flat()
  const labels = options.map(({ displayValue }) => displayValue ?? '')
  const places = options.flatMap(({ exportValue }, place) => (held.includes(exportValue) ? [place] : []))
  const chosen = places.map((place) => labels[place]!)
  const [width, height] = list.rotation % 180 ? [list.height, list.width] : [list.width, list.height]
  const isCut =
    chosen.some((label) => list._getTextWidth(label, font) * look.fontSize > width - SIDE_PADDING) ||
    (places.at(-1)! - places[0]! + 1) * look.fontSize * LINE_FACTOR > height
  return isCut || labels.some((label) => /[^\0-\xFF]/.test(label)) ? chosen : undefined
}

/** Has every entry drawn whole, on paper and in a saved file, and tells of those that print too small to read. */
export function fitEntries(widget: EngineWidget): void {
  const draw = widget._getAppearance
  widget._getAppearance = async (evaluator, task, intent, entries) => {
    const { data } = widget
    const entry = entries?.get(data.id)
    // Drawing changes the font and size that a widget keeps, which would outlast this entry.
    const draft: EngineWidget = Object.create(widget)
    const look = { ...data.defaultAppearanceData }
    draft.data = { ...data, defaultAppearanceData: look }
    // Text without a colour of its own would take that of the background, which is drawn just before.
    draft._defaultAppearance = `0 g ${widget._defaultAppearance}`

    if (data.fieldType === 'Ch' && !data.combo) {
      if (!entry && !widget._needAppearances) return null
      const { mergedResources } = widget._fieldResources
      const font = await widget.constructor._getFontData(evaluator, task, look, mergedResources)
      const labels = labelsAtRisk(widget, entry, font)
      if (!labels) {
        const rows = await draw.call(draft, evaluator, task, intent, entries)
        // pdf.js leaves out a list box's background and border.
        return rows && `q ${widget.getBorderAndBackgroundAppearances(entries)}Q ${rows}`
      }
      // pdf.js draws a drop-down list as a text field.
      Object.assign(draft.data, { combo: true, options: [] })
      entries = new Map([[data.id, { ...entry, value: labels.join(', ') }]])
    }
    fitText(draft, (size) => {
      if (size < LEAST_LEGIBLE && intent & PRINT_INTENT)
        self.postMessage({ cramped: data.fieldName || data.id })
    })
    return draw.call(draft, evaluator, task, intent, entries)
  }
}
