import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cssColor, readColor, writeColor } from './color-text.ts'

test.each([
  ['#F00', '#ff0000'],
  ['0d6efd', '#0d6efd'],
  ['#f008', '#ff000088'],
  ['rgb(13, 110, 253)', '#0d6efd'],
  ['rgb(100% 0 0 / 50%)', '#ff000080'],
  ['HSL(-240deg 100% 50%)', '#00ff00'],
  ['hsla(240, 100%, 50%, 0)', '#0000ff00'],
  ...['#12345', 'rgb(256, 0, 0)', 'rgb(1, 2)', 'rgb(1,,2)', 'hsl(0, 101%, 0%)', 'rgb(0,0,0,2)', 'red;x'].map(
    (text) => [text, undefined],
  ),
])('%s is %s', (text, hex) => expect(cssColor(text)).toBe(hex))

test.each(['hex', 'rgb', 'hsl'])('no colour changes by being written as %s', (notation) => {
  const bytes = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.nat(254))
  fc.assert(
    fc.property(fc.noBias(bytes), (channels) => {
      const hex = `#${channels.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
      expect(cssColor(writeColor(readColor(hex), notation))).toBe(hex)
    }),
    { seed: 1, numRuns: 2000 },
  )
})
