import { execSync } from 'node:child_process'
import { findChromium, findOnPath } from './chromium.ts'

const run = (command: string) =>
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })

if (!findChromium()) {
  if (process.getuid?.() === 0 && findOnPath('apt-get')) {
    console.log("No Chromium or Chrome found: installing Debian's chromium package and a CJK font.")
    run('apt-get update -qq')
    run('apt-get install -y -qq --no-install-recommends chromium fonts-liberation fonts-noto-cjk')
  } else {
    console.log("No Chromium or Chrome found: installing Playwright's Chromium.")
    run('playwright install chromium')
  }
}
console.log(`Testing in ${findChromium()}`)
