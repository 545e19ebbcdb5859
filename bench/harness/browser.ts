import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { preview } from 'vite'
import { launchChromium } from '../../tooling/chromium.ts'
import type { Figures } from '../page/host.ts'
import { builds } from './paths.ts'

const LONGEST_RUN = 300_000

// Isolation gives `performance.now()` its fine resolution.
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

export interface Run {
  suite: string
  contestant: string
  task: string
  size: number
}

/** Gzipped kilobytes of the scripts and styles that were fetched, and of the scripts that were not. */
function weigh(folder: string, fetched: Set<string>): Figures {
  const figures = { js: 0, css: 0, lazy: 0 }
  for (const file of readdirSync(folder).filter((name) => /\.(js|css)$/.test(name))) {
    const kind = fetched.has(file) ? (file.endsWith('.css') ? 'css' : 'js') : 'lazy'
    figures[kind] += gzipSync(readFileSync(join(folder, file)), { level: 9 }).length / 1000
  }
  return figures
}

export async function openBrowser(profile: boolean) {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: builds },
    preview: { host: '127.0.0.1', port: 0, headers },
  })
  const browser = await launchChromium('--enable-blink-features=ForceEagerMeasureMemory')

  /** Each run has a new context, so no code is compiled or cached beforehand. */
  async function run({ suite, contestant, task, size }: Run): Promise<Figures> {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, locale: 'en-US' })
    try {
      const page = await context.newPage()
      const fetched = new Set<string>()
      page.on('request', (request) => fetched.add(basename(request.url())))
      const failed = new Promise<never>((_, reject) => {
        page.on('pageerror', reject)
        setTimeout(() => reject(new Error('the awaited result never showed')), LONGEST_RUN).unref()
      })
      const devtools = await context.newCDPSession(page)
      await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
      await page.exposeFunction('cpuMs', async () => {
        const { metrics } = await devtools.send('Performance.getMetrics')
        return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000
      })
      await page.exposeFunction('heapMb', async () => {
        for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage')
        const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage')
        return (usedSize + backingStorageSize) / 1e6
      })
      await page.goto(`${server.resolvedUrls!.local[0]}${suite}/${contestant}/`)
      // Chromium is still busy with a new context after the page has loaded.
      await page.waitForTimeout(1200)
      await page.evaluate('warmUp()')

      const stem = join(builds, `${suite}-${contestant}`)
      if (profile)
        await browser.startTracing(page, {
          categories: ['devtools.timeline', 'v8.execute', 'disabled-by-default-v8.cpu_profiler'],
        })
      const figures = await Promise.race([
        failed,
        page.evaluate(([task, size]) => window.tasks[task]!(size), [task, size] as const),
      ])
      if (profile) writeFileSync(`${stem}.trace.json`, await browser.stopTracing())
      if (task === 'measure') await page.screenshot({ path: `${stem}.png` })
      return suite === 'size' ? weigh(join(builds, suite, contestant, 'assets'), fetched) : figures
    } catch (cause) {
      throw new Error(`${suite}/${contestant}: ${(cause as Error).message}`, { cause })
    } finally {
      await context.close()
    }
  }

  return { run, version: browser.version(), close: () => Promise.all([browser.close(), server.close()]) }
}
