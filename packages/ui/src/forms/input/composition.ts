const INPUT_METHOD_SCRIPTS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}]/u

/** Whether a key belongs to an input method. Safari ends the composition first, and then sends code 229. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** Whether input is only the spelling of what is meant. Android keyboards compose every word, and mean it. */
export function isProvisional(event: Event): boolean {
  const { isComposing: composing, data } = event as InputEvent
  return !!composing && (!/Android/.test(navigator.userAgent) || INPUT_METHOD_SCRIPTS.test(data ?? ''))
}
