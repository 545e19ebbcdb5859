export const hasSeveralCells = (text: string): boolean => /[\t\r\n]/.test(text.trim())

/** A single-line input turns line breaks into spaces, which would make "12 345" of two cells. Tabs it keeps. */
export function keepCellsApart(event: Event, text: string | null | undefined): void {
  const input = event.target as HTMLInputElement
  if (!text || !/[\r\n]/.test(text.trim()) || input.readOnly) return
  event.preventDefault()
  input.setRangeText(text.trim().replace(/[\r\n]+/g, '\t'), input.selectionStart!, input.selectionEnd!, 'end')
  input.dispatchEvent(new Event('input', { bubbles: true }))
}
