import type { SearchEntry } from '../../manual/search-index.ts'

const MOST_RESULTS = 30
const KINDS = ['page', 'heading', 'member']

// `stroke-width` finds `strokeWidth`.
const fold = (text: string) => text.toLowerCase().replaceAll('-', '')

/** Entries that hold every word: exact names first, then those that start with one, pages before details. */
export function searchManual(entries: SearchEntry[], text: string): SearchEntry[] {
  const words = fold(text).split(/\s+/).filter(Boolean)
  if (!words.length) return []
  const closeness = (label: string) =>
    [
      label === words.join('') || words.includes(label),
      label.startsWith(words[0]!),
      words.some((word) => label.includes(word)),
      true,
    ].indexOf(true)
  return entries
    .filter(({ label, context }) => words.every((word) => fold(`${label} ${context}`).includes(word)))
    .map((entry) => ({ entry, rank: closeness(fold(entry.label)) * 2 + KINDS.indexOf(entry.kind) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_RESULTS)
    .map(({ entry }) => entry)
}
