import { expect } from 'vitest'
import { bodyRows } from './tables.ts'

export const cellAt = (line, label) => bodyRows()[line].querySelector(`[data-label="${label}"]`)
export const bar = () => document.querySelector('.sv-batch')?.textContent ?? ''
export const whenBatchReady = () => expect.poll(() => bar() && bodyRows().length).toBeTruthy()

/** Sends a clipboard event to the focused element, and gives the text that is then on the clipboard. */
export function clipboard(type, text) {
  const clipboardData = new DataTransfer()
  if (text) clipboardData.setData('text/plain', text)
  document.activeElement.dispatchEvent(
    new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }),
  )
  return clipboardData.getData('text/plain')
}

export function pointer(type, element, { corner = false, ...init } = {}) {
  const { left, right, top, bottom } = element.getBoundingClientRect()
  const at = corner
    ? { clientX: right - 3, clientY: bottom - 3 }
    : { clientX: (left + right) / 2, clientY: (top + bottom) / 2 }
  element.dispatchEvent(new PointerEvent(type, { ...at, ...init, bubbles: true }))
}
