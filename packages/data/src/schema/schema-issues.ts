import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Awaitable, isPromise } from '../values/kinds.ts'

export type Issue = StandardSchemaV1.Issue
export type Result = StandardSchemaV1.Result<unknown>

/** Work that asks a schema several times. It yields the data to check, and gets the result back. */
export type Questions<T> = Generator<unknown, T, Result>

/** Stays synchronous for as long as the schema does. */
export function ask<T>(schema: StandardSchemaV1, questions: Questions<T>, answer?: Result): Awaitable<T> {
  for (let step = questions.next(answer!); ;) {
    if (step.done) return step.value
    const result = schema['~standard'].validate(step.value)
    if (isPromise(result)) return Promise.resolve(result).then((late) => ask(schema, questions, late))
    step = questions.next(result)
  }
}

export const keysOf = ({ path = [] }: Issue): string[] =>
  Array.from(path, (part) => String(typeof part === 'object' ? part.key : part))

export const pathOf = (issue: Issue): string => keysOf(issue).join('.')

export const issueAt = ({ issues }: Result, path: string): Issue | undefined =>
  issues?.find((issue) => pathOf(issue) === path)

/** Two sentences that differ only in a word or two, as "received null" and "received undefined" do. */
function isVariant(a: string, b: string) {
  let [start, end] = [0, 0]
  const shorter = Math.min(a.length, b.length)
  while (start < shorter && a[start] === b[start]) start++
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end++
  return a !== b && shorter - start - end <= 12 && start + end >= 12
}

/** What Zod, Valibot and ArkType add to an issue, and write into their own messages in every language. */
interface Details {
  expected?: unknown
  received?: unknown
  values?: unknown
  options?: unknown
  errors?: unknown
  code?: unknown
  type?: unknown
}

/** Whether the issue comes from a union or an enum. */
export function offersChoices(issue: Issue): boolean {
  const { code, type, values } = issue as Details
  return /union|picklist|variant|discriminant/.test(`${code} ${type}`) || Array.isArray(values)
}

/** Whether a schema library worded this refusal of a blank, not the schema's author. `others` refused other blanks. */
export function isStockMessage(issue: Issue, others: readonly Issue[]): boolean {
  const { message } = issue
  const { expected, received, values, options, errors } = issue as Details
  const mentions = (part: unknown) => typeof part === 'string' && message.includes(part)
  return (
    /\bundefined\b|received (null|NaN)|was (null|missing)|^(Required|Invalid input)$/.test(message) ||
    (mentions(expected) && mentions(received)) ||
    (Array.isArray(values) && values.every((value) => mentions(JSON.stringify(value)))) ||
    (Array.isArray(options) && options.every((tag) => mentions(`'${tag}'`))) ||
    (Array.isArray(errors) &&
      errors.flat().some((inner: Issue) => inner.message?.startsWith(`${message}:`))) ||
    others.some((other) => isVariant(message, other.message))
  )
}
