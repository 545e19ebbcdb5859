import type { EngineWidget } from './engine-widget.ts'

// pdf.js's own figures.
const DASHED = 2
const UNDERLINE = 5

/** pdf.js draws every border as a solid box. This keeps one dashed, or a line under the field. */
export function drawFrames(widget: EngineWidget): void {
  const draw = widget.getBorderAndBackgroundAppearances
  widget.getBorderAndBackgroundAppearances = (entries, isCircle) => {
    const { borderColor, borderStyle } = widget
    const { style, width: thickness, dashArray } = borderStyle
    if (style === DASHED) return `q [${dashArray.join(' ')}] 0 d ${draw.call(widget, entries, isCircle)}Q `
    if (style !== UNDERLINE || !borderColor || !thickness || isCircle)
      return draw.call(widget, entries, isCircle)

    const background = draw.call(Object.assign(Object.create(widget), { borderColor: null }), entries)
    const colour = Array.from(borderColor, (part) => (part / 255).toFixed(3)).join(' ')
    const length = widget.rotation % 180 ? widget.height : widget.width
    return `${background}q ${colour} rg 0 0 ${length} ${thickness} re f Q `
  }
}
