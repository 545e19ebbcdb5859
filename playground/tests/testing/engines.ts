// Firefox and WebKitGTK as their makers ship them, through WebDriver. Playwright drives only its own builds.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Builder, By, Key } from 'selenium-webdriver'
import { expect, vi } from 'vitest'
import { freePort } from '../../../tests/testing/free-port.ts'
import { findOnPath } from '../../../tooling/chromium.ts'

export const ENGINES = {
  Firefox: {
    program: 'geckodriver',
    capabilities: () => ({
      browserName: 'firefox',
      'moz:firefoxOptions': { binary: findOnPath('firefox-esr') ?? findOnPath('firefox') },
    }),
  },
  WebKit: { program: 'WebKitWebDriver', capabilities: () => ({ browserName: 'MiniBrowser' }) },
}

export async function launch({ program, capabilities }) {
  if (!findOnPath(program)) throw new Error(`${program} is not installed. See CONTRIBUTING.md.`)
  const port = await freePort()
  const child = spawn(program, ['--host=127.0.0.1', `--port=${port}`], { stdio: 'ignore' })
  const url = `http://127.0.0.1:${port}`
  const end = () => child.kill() && once(child, 'exit')
  try {
    await vi.waitFor(() => fetch(`${url}/status`), 20_000)
    const driver = await new Builder()
      .usingServer(url)
      .withCapabilities({ ...capabilities(), pageLoadStrategy: 'none' })
      .build()
    await driver.manage().window().setRect({ width: 1440, height: 1000 })
    return { driver, close: () => driver.quit().finally(end) }
  } catch (error) {
    await end()
    throw error
  }
}

/** Runs in the page: the last shown element of a selector, with this name if one is given. */
function findShown(selector, name) {
  const nameOf = (element) => (element.getAttribute('aria-label') ?? element.textContent).trim()
  return [...document.querySelectorAll(selector)].findLast(
    (element) => element.getClientRects().length && (!name || nameOf(element) === name),
  )
}

export function userOf(driver) {
  const find = (selector, name) =>
    driver.wait(() => driver.executeScript(findShown, selector, name), 20_000, `No ${selector} ${name ?? ''}`)
  const keys = (...pressed) =>
    driver
      .actions()
      .sendKeys(...pressed)
      .perform()
  const withControl = (key) =>
    driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform()
  const texts = (selector) =>
    driver.executeScript(
      (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent.trim()),
      selector,
    )

  // Tried again while something still moves or lies over it.
  const click = (selector, name) =>
    vi.waitFor(async () => {
      const element = await find(selector, name)
      await driver.executeScript(
        (one) => one.scrollIntoView({ block: 'nearest', behavior: 'instant' }),
        element,
      )
      await element.click()
    }, 25_000)

  return {
    ...{ find, keys, withControl, texts, click },
    press: (name) => click('button, a', name),
    sees: (text) => expect.poll(() => driver.findElement(By.css('body')).getText()).toContain(text),
    focused: () =>
      driver.executeScript(() => document.activeElement.name || document.activeElement.textContent.trim()),
    valueOf: async (selector) => (await find(selector)).getProperty('value'),
    async type(selector, text) {
      await click(selector)
      await withControl('a')
      await keys(text)
    },
    async visit(url) {
      await driver.get(url)
      // The page before has `faults`, and a script that runs as it goes may fail.
      await driver.wait(
        () =>
          driver
            .executeScript(() => !window.faults && window.useNuxtApp?.().isHydrating === false)
            .catch(() => false),
        30_000,
      )
      await driver.executeScript(() => {
        window.faults = []
        addEventListener('error', ({ message }) => window.faults.push(message))
        addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)))
      })
    },
    faults: () => driver.executeScript(() => window.faults),
  }
}
