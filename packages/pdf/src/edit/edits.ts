import type { Edits } from './types.ts'

let keysMade = 0
export const newKey = (): string => `k${keysMade++}`
export const newKeys = (length: number): string[] => Array.from({ length }, newKey)

export const untouched = (pageCount: number): Edits => ({
  arrangement: { pages: newKeys(pageCount), entries: {} },
  marks: new Map(),
})

export function sameEdits(a: Edits, b: Edits): boolean {
  const [ours, theirs] = [a.arrangement.pages, b.arrangement.pages]
  const samePages = ours === theirs || ours.join() === theirs.join()
  return (
    samePages && a.marks.size === b.marks.size && [...a.marks].every(([id, mark]) => b.marks.get(id) === mark)
  )
}

/** The key of a mark's page. A deleted mark is the file's own, whose id begins with that key. */
export const pageOfMark = ({ marks }: Edits, id: string): string => marks.get(id)?.page ?? id.split('/')[0]!
