/** What `writeStored` left under a key. Anything else there, and a storage that is blocked, count as nothing. */
export function readStored(key: string | undefined): Record<string, unknown> {
  try {
    const stored = key && JSON.parse(localStorage.getItem(key)!)
    return stored?.version === 1 ? stored : {}
  } catch {
    return {}
  }
}

/** Keeps a preference, which is not worth an error where the storage is full or blocked. */
export function writeStored(key: string | undefined, value: object): void {
  try {
    if (key) localStorage.setItem(key, JSON.stringify({ version: 1, ...value }))
  } catch (error) {
    console.warn(`Strapvue: "${key}" could not be stored.`, error)
  }
}
