import { isRecord } from '../values/kinds.ts'

const show = (value: unknown) =>
  JSON.stringify(value, (_, part) => {
    if (typeof part === 'bigint') return `${part}n`
    return isRecord(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part
  })

export function expectSame(found: unknown, wanted: unknown, what: string): void {
  if (show(found) !== show(wanted)) throw new Error(`${what}: expected ${show(wanted)}, found ${show(found)}`)
}

/** Gives the error, which must have this name. */
export async function expectThrown<T>(call: () => Promise<unknown>, name: string, what: string): Promise<T> {
  let thrown: unknown
  try {
    await call()
  } catch (error) {
    thrown = error
  }
  expectSame((thrown as Error | undefined)?.name, name, `${what} must throw`)
  return thrown as T
}
