import { expect, test } from 'vitest'
import { typedText } from './typed-text.ts'

test('"select all" that is typed ahead of an editor holds on a Russian layout', () => {
  const strokes = [{ key: 'д' }, { key: 'ф', code: 'KeyA', ctrlKey: true }, { key: 'я', code: 'KeyZ' }]
  expect(typedText('old', strokes)).toMatchObject({ text: 'я', isComplete: true })
})
