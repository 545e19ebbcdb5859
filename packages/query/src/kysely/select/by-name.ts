import { sql } from 'kysely'

const MAX_NAMES = 2000

/** Keeps what is made from a name alone. Kysely's nodes are frozen, so any statement may share them. */
export function byName<T>(make: (name: string) => T): (name: string) => T {
  const made = new Map<string, T>()
  return (name) => {
    const known = made.get(name)
    if (known) return known
    if (made.size >= MAX_NAMES) made.clear()
    return made.set(name, make(name)).get(name)!
  }
}

export const identifier = byName((name) => sql.id(name))
