/** Something that can be described. Its `id` is its folder and name, as in `src/forms/Button`. */
export interface Named {
  id: string
}

const lastPart = (id: string) => id.slice(id.lastIndexOf('/') + 1)
const indexes = new WeakMap<readonly Named[], Map<string, Named[]>>()

/** From the shortest. */
function endsOf(id: string): string[] {
  const parts = id.split('/')
  return parts.map((_, index) => parts.slice(-1 - index).join('/'))
}

function matching<Entry extends Named>(entries: readonly Entry[], name: string): Entry[] {
  let index = indexes.get(entries)
  if (!index) {
    indexes.set(entries, (index = new Map()))
    for (const entry of entries) {
      for (const end of [...endsOf(entry.id), `./${entry.id}`]) {
        if (!index.has(end)) index.set(end, [])
        index.get(end)!.push(entry)
      }
    }
  }
  return (index.get(name) ?? []) as Entry[]
}

/** The shortest end of an id that picks only that entry. */
export function shortestName(entries: readonly Named[], id: string): string {
  return endsOf(id).find((end) => matching(entries, end).length === 1) ?? `./${id}`
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (const [line, letter] of [...from].entries()) {
    const next = [line + 1]
    for (const [column, other] of [...to].entries()) {
      next.push(Math.min(next[column]! + 1, row[column + 1]! + 1, row[column]! + (letter === other ? 0 : 1)))
    }
    row = next
  }
  return row.at(-1)!
}

/** The one entry that `name` picks. `./` pins a name to the root. */
export function findByName<Entry extends Named>(entries: readonly Entry[], name: string): Entry {
  const found = matching(entries, name)
  if (found.length === 1) return found[0]!
  if (found.length) {
    const choices = found.map(({ id }) => `"${shortestName(entries, id)}"`).join(' or ')
    throw new Error(`component-meta: "${name}" is ambiguous. Write ${choices}.`)
  }
  const distance = ({ id }: Named) => editDistance(lastPart(name).toLowerCase(), lastPart(id).toLowerCase())
  const [nearest] = entries.toSorted((a, b) => distance(a) - distance(b))
  const hint = nearest
    ? `Did you mean "${shortestName(entries, nearest.id)}"?`
    : 'The `include` option matches no file.'
  throw new Error(`component-meta: there is no component or type named "${name}". ${hint}`)
}
