type KeyPress = Pick<KeyboardEventInit, 'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>

/** A key's name in small letters. On a Cyrillic or Arabic layout, shortcuts stay where their Latin letters are. */
export function shortcutKey({ key = '', code }: KeyPress): string {
  const place = /^[ -~]$/.test(key) ? undefined : code?.match(/^Key(.)$/)?.[1]
  return (place ?? key).toLowerCase()
}

/** -1 for the keys that undo, and 1 for those that redo. */
export function historyStep(press: KeyPress): -1 | 1 | undefined {
  if (!(press.ctrlKey || press.metaKey) || press.altKey) return undefined
  return ({ z: press.shiftKey ? 1 : -1, y: 1 } as const)[shortcutKey(press)]
}
