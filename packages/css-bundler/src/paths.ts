import { readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export function statOf(path: string) {
  try {
    return statSync(path, { bigint: true })
  } catch {
    return undefined
  }
}

/** The same for every name of one file, through links too. */
export function identityOf(path: string): string {
  const stats = statOf(path)
  return stats?.ino ? `${stats.dev}:${stats.ino}` : path
}

/** Writing goes through a link, instead of replacing it. */
export const followLinks = (path: string): string => (statOf(path) ? realpathSync(path) : path)

/** The one existing path that Windows or macOS would take this one for. */
export function findOtherCase(path: string): string | undefined {
  if (statOf(path) || dirname(path) === path) return path
  const folder = findOtherCase(dirname(path))
  if (!folder || !statOf(folder)?.isDirectory()) return undefined
  const fold = (name: string) => name.normalize().toLowerCase()
  const names = readdirSync(folder)
  const matches = names.includes(basename(path))
    ? [basename(path)]
    : names.filter((name) => fold(name) === fold(basename(path)))
  return matches.length === 1 ? join(folder, matches[0]!) : undefined
}
