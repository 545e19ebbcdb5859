import { expect, test } from 'vitest'
import { historyStep } from './shortcut-key.ts'

test.each([
  ['English', { key: 'z', code: 'KeyZ' }, -1],
  ['English, with Shift', { key: 'Z', code: 'KeyZ', shiftKey: true }, 1],
  ['English, with Caps Lock', { key: 'Y', code: 'KeyY' }, 1],
  ['German', { key: 'z', code: 'KeyY' }, -1],
  ['Dvorak', { key: ';', code: 'KeyZ' }, undefined],
  ['Russian', { key: 'я', code: 'KeyZ' }, -1],
  ['Arabic', { key: 'غ', code: 'KeyY' }, 1],
  ['Polish, with AltGr', { key: 'ż', code: 'KeyZ', altKey: true }, undefined],
])('undo and redo on the layout %s', (_, press, step) => {
  expect(historyStep({ ctrlKey: true, ...press })).toBe(step)
})
