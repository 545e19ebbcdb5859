/** How much one call may ask for. */
export interface SourceLimits {
  /** Size of a request's body, in bytes. The default is 5,000,000. */
  maxBytes: number
  /** Keys in a `get`, a `remove` or an `except`. The default is 10,000. */
  maxKeys: number
  /** Records that a call adds or changes one by one. The default is 1,000. */
  maxBatch: number
}

/** The limits of `sourceHandler`, unless it is given others. */
export const DEFAULT_SOURCE_LIMITS: Readonly<SourceLimits> = {
  maxBytes: 5_000_000,
  maxKeys: 10_000,
  maxBatch: 1000,
}

export const MAX_MATCHING = 100_000
export const MAX_NESTING = 32

export function chunksOf<T>(list: readonly T[], size = 1000): T[][] {
  return Array.from({ length: Math.ceil(list.length / size) }, (_, index) =>
    list.slice(index * size, (index + 1) * size),
  )
}
