import { expect, onTestFinished, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { everyFieldPdf } from './testing/forms.ts'
import { openReader } from './testing/reader.ts'

const emulate = (features) => cdp().send('Emulation.setEmulatedMedia', { features })

test('fields stand out from the white paper in dark forced colours', async () => {
  onTestFinished(() => emulate([]))
  await emulate([
    { name: 'forced-colors', value: 'active' },
    { name: 'prefers-color-scheme', value: 'dark' },
  ])
  const { controls, reader } = await openReader({ src: everyFieldPdf() })
  for (const name of ['amount', 'agreed', 'city']) {
    await expect.poll(() => controls(name)[0]).toBeTruthy()
    const { borderTopColor, color } = getComputedStyle(controls(name)[0])
    expect([name, borderTopColor, color]).toEqual([name, 'rgb(0, 0, 0)', 'rgb(0, 0, 0)'])
  }
  reader.goToPage(9)
  await expect.poll(() => controls('colour')[0]).toBeTruthy()
  expect(getComputedStyle(controls('colour')[0]).backgroundImage).toContain('rgb(255, 255, 255)')
})
