import type { Rule, RuleContext } from './types.ts'
import { type Awaitable, isPromise } from '../values/kinds.ts'

/** How a run waits, and how it goes on after waiting. */
export interface RuleTools {
  pause(milliseconds: number): Promise<void>
  track<T>(read: () => T): T
}

function toMessage(verdict: unknown, context: RuleContext): string | undefined {
  if (typeof verdict === 'string' || verdict == null) return verdict || undefined
  // `true` means "valid" in some libraries and `false` in others, so neither is guessed at.
  throw new TypeError(
    `Strapvue: a rule of "${context.label}" gave a ${typeof verdict}. Return a message or undefined, or wrap a test in custom().`,
  )
}

/** The first message. It stays synchronous for as long as the rules do. */
export function runRules<T>(
  rules: readonly Rule<T>[],
  value: T,
  context: RuleContext,
  tools: RuleTools,
): Awaitable<string | undefined> {
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]!
    const verdict =
      rule.debounce && !context.empty
        ? tools.pause(rule.debounce).then(() => tools.track(() => rule(value, context)))
        : rule(value, context)
    if (isPromise(verdict)) {
      const runRest = () => runRules(rules.slice(index + 1), value, context, tools)
      return Promise.resolve(verdict).then((late) => toMessage(late, context) ?? tools.track(runRest))
    }
    const message = toMessage(verdict, context)
    if (message) return message
  }
  return undefined
}

type Comparable = ((...args: never[]) => unknown) & { signature?: readonly unknown[] }
type Equality = (a: unknown, b: unknown) => boolean

/** Holds for two closures made by the same line of a template. */
export const sameSource: Equality = (a, b) =>
  Object.is(a, b) || (typeof a === 'function' && typeof b === 'function' && String(a) === String(b))

/** A template makes its `[required()]` anew on each render, which is no reason to check again. */
export function sameRules(a: readonly Comparable[], b: readonly Comparable[], equal: Equality = Object.is) {
  if (a === b) return true
  const partsOf = (rules: readonly Comparable[]) => rules.flatMap((rule) => rule.signature ?? [rule])
  const [left, right] = [partsOf(a), partsOf(b)]
  return left.length === right.length && left.every((part, index) => equal(part, right[index]))
}
