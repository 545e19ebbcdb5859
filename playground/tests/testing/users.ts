// Two ways to work a page, with the same verbs, so that one flow can be walked by either.

export const withPointer = (page) => ({
  activate: (target) => target.click(),
  type: (target, text) => target.fill(text),
  chooseNative: (target, label) => target.selectOption({ label }),
  async choose(select, name) {
    await select.click()
    await page.getByRole('option', { name }).first().click()
  },
  openRow: (name) => page.getByRole('link', { name }).click(),
  async turnPage(reader) {
    await reader.hover()
    await page.mouse.wheel(0, 800)
  },
})

export function withKeyboard(page) {
  const { keyboard } = page

  /** Presses Tab, or Shift+Tab, until the focus is on the target. */
  async function reach(target) {
    const keyTowards = (element) => {
      const focused = document.activeElement
      if (focused === element) return undefined
      const isBehind = element.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING
      return isBehind ? 'Shift+Tab' : 'Tab'
    }
    for (let presses = 0; presses < 100; presses++) {
      const key = await target.evaluate(keyTowards)
      if (!key) return
      await keyboard.press(key)
    }
    throw new Error(`Tab does not reach ${target}.`)
  }

  return {
    async activate(target) {
      await reach(target)
      await keyboard.press('Enter')
    },
    async type(target, text) {
      await reach(target)
      await keyboard.press('ControlOrMeta+a')
      await keyboard.type(text)
    },
    async chooseNative(target, label) {
      await reach(target)
      await keyboard.type(label)
    },
    async choose(select, name) {
      await reach(select)
      await keyboard.press('ArrowDown')
      const id = await page.getByRole('option', { name }).first().getAttribute('id')
      const isActive = () => page.locator(`:focus[aria-activedescendant="${id}"]`).count()
      for (let presses = 0; presses < 20 && !(await isActive()); presses++) await keyboard.press('ArrowDown')
      await keyboard.press('Enter')
    },
    async openRow(name) {
      await reach(page.getByRole('row', { name }).locator('td[tabindex="0"]'))
      for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'Enter', 'Enter']) await keyboard.press(key)
    },
    async turnPage(reader) {
      await reach(reader)
      await keyboard.press('ArrowRight')
    },
  }
}
