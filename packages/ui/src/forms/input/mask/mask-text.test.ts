import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMaskText } from './mask-text.ts'

test.each(['(###) ###-####', '+1 (###) ###-####', '1#1#1#', '[##]', '!###', ['##-##', '###/###/####']])(
  'every raw value reads back from its text under %s',
  (pattern) => {
    const mask = createMaskText(pattern)
    const places = [pattern].flat().at(-1).replace('!#', '').split('#').length - 1
    const digits = fc.string({ unit: fc.constantFrom('1', '0', '7'), maxLength: places })
    fc.assert(
      fc.property(digits, (raw) => mask.read(mask.format(raw)) === raw),
      { seed: 1 },
    )
  },
)

test('a stored value is never cut to fit', () => {
  const mask = createMaskText('###-###')
  expect(['123456', '123 456', '1234567', '12x456', '--'].map(mask.format)).toEqual([
    '123-456',
    '123-456',
    '1234567',
    '12x456',
    '--',
  ])
  expect(['123456', '123-456', '1234567', '12345'].map(mask.isComplete)).toEqual([true, true, false, false])
})

test('tokens, capitals and the digits of other scripts', () => {
  const mask = createMaskText({ pattern: 'HH:HH', tokens: { H: /[0-9A-F]/ }, uppercase: true })
  expect(['a1b2', '１２:٣٤', 'zz'].map(mask.read)).toEqual(['A1B2', '1234', undefined])
})

test.each([
  ['##.##', '1.234', undefined],
  ['##.##', '-12.34', undefined],
  ['##/##/####', '2026-03-05', undefined],
  ['##/##/####', '05.03.2026', '05032026'],
  ['+1 (###) ###-####', '1-202-555-0143', '2025550143'],
  ['###-###-####', '(202) 555 01 43', '2025550143'],
  [{ pattern: 'SSS', tokens: { S: /[a-z-]/ } }, 'a-b', 'a-b'],
])('under %j, %s is read only if it is grouped alike', (pattern, text, raw) => {
  expect(createMaskText(pattern).read(text)).toBe(raw)
})
