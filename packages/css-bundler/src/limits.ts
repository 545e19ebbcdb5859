/** Levels of brackets, in a stylesheet, a config or a glob. */
export const MAX_NESTING = 256
export const MAX_CONFIG_BYTES = 10_000_000
export const MAX_MINIFIED_BYTES = 100_000_000
export const MAX_PATH_LENGTH = 4096
/** Of one code for one input, so that they take no more memory as it grows. */
export const MAX_WARNINGS = 10

/** Whether the brackets of a text nest beyond the limit. */
export function nestsTooDeeply(text: string): boolean {
  let depth = 0
  for (const character of text) {
    if ('{[('.includes(character) && ++depth > MAX_NESTING) return true
    if ('}])'.includes(character) && depth) depth--
  }
  return false
}
