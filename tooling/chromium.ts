import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

export function findOnPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path))
}

/** The browser named by `CHROMIUM`, else an installed Chromium or Chrome, else Playwright's own. */
export function findChromium(): string | undefined {
  const chosen = process.env.CHROMIUM
  if (chosen) {
    const path = existsSync(chosen) ? chosen : findOnPath(chosen)
    if (!path) throw new Error(`CHROMIUM is set to "${chosen}", which does not exist.`)
    return path
  }
  return [...COMMANDS.map(findOnPath), ...APPLICATIONS, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  )
}

// A full Chromium renders its address bar's popups for each new context, at two seconds of CPU time.
// Naming any feature replaces Playwright's own list, so those of it that affect tests are named again.
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
]

export function launchOptions(...flags: string[]) {
  return {
    executablePath: findChromium(),
    args: [
      // Nothing under test may depend on an outside host.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      `--disable-features=${DISABLED_FEATURES.join()}`,
      ...flags,
    ],
  }
}

export const launchChromium = (...flags: string[]) => chromium.launch(launchOptions(...flags))
