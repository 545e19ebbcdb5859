import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { ViteDevServer } from 'vite'
import { withForwardSlashes } from './catalog.ts'

const POLL_INTERVAL = 300

/** The folder that a glob starts from. */
const baseOf = (pattern: string) => dirname(pattern.replace(/[*?[{(!].*/s, '_'))

/** Vite watches its root, and elsewhere only files that exist. This tells it of those that appear there later. */
export function watchOutsideRoot({ config, watcher }: ViteDevServer, from: string, patterns: string[]) {
  const isOutside = (path: string) => !`${withForwardSlashes(path)}/`.startsWith(`${config.root}/`)
  watcher.add(patterns.map((pattern) => resolve(from, baseOf(pattern))).filter(isOutside))

  const awaited = new Set<string>()
  // The watcher cannot wait for a file whose folder is missing too.
  const timer = setInterval(() => {
    for (const file of [...awaited].filter(existsSync)) {
      awaited.delete(file)
      watcher.add(file).emit('all', 'add', file)
      watcher.emit('add', file)
    }
  }, POLL_INTERVAL).unref()

  return {
    await(files: string[]) {
      for (const file of files) if (isOutside(file) && !existsSync(file)) awaited.add(file)
    },
    stop: () => clearInterval(timer),
  }
}
