import { formatMessage, type MessageParams } from './format-message.ts'
import { decimalPlaces, isNumeric } from '../values/decimals.ts'
import type { Awaitable } from '../values/kinds.ts'
import { parsePath } from '../values/path.ts'
import type { Rule, RuleContext, TextRule } from './types.ts'
import { isLess } from '../values/compare-values.ts'
import { sameValue } from '../values/same-value.ts'
import type english from './rule-messages.ts'

type Failure = [key: keyof typeof english, params?: MessageParams]

function defineRule<T>(
  signature: unknown[],
  message: string | undefined,
  findFailure: (value: T, context: RuleContext) => Failure | false,
): Rule<T> {
  const rule: Rule<T> = (value, context) => {
    const failure = findFailure(value, context)
    if (!failure) return undefined
    if (!message) return context.t(...failure)
    // Reading the label would make the check depend on it.
    if (!message.includes('{')) return message
    return formatMessage(message, context.locale, { label: context.label, ...failure[1] })
  }
  rule.signature = [...signature, message]
  return rule
}

/** Emptiness is the business of `required` alone, so that any other rule suits an optional field. */
function whenFilled<T = unknown>(
  signature: unknown[],
  message: string | undefined,
  findFailure: (value: NonNullable<T>, context: RuleContext) => Failure | false,
): Rule<T> {
  return defineRule<T>(signature, message, (value, context) => !context.empty && findFailure(value!, context))
}

/** Demands a value. Blank text and an empty list fail; `0` passes. */
export function required(message?: string): Rule {
  const rule = defineRule(['required'], message, (_, { empty }) => empty && ['required'])
  rule.required = true
  return rule
}

// By code point, as JSON Schema and most databases count.
const lengthOf = (value: unknown) => [...String(value)].length

/** Demands at least `count` characters. */
export function minLength(count: number, message?: string): TextRule {
  return whenFilled(
    ['minLength', count],
    message,
    (text) => lengthOf(text) < count && ['minLength', { count }],
  )
}

/** Allows at most `count` characters. */
export function maxLength(count: number, message?: string): TextRule {
  return whenFilled(
    ['maxLength', count],
    message,
    (text) => lengthOf(text) > count && ['maxLength', { count }],
  )
}

/** Keeps a number, or an ISO date or time, within bounds that are themselves allowed. */
export function range(
  { min, max }: { min?: number | string; max?: number | string },
  message?: string,
): Rule {
  return whenFilled(['range', min, max], message, (value, { timeZone }) => {
    const isOutside =
      (min != null && isLess(value, min, timeZone)) || (max != null && isLess(max, value, timeZone))
    if (!isOutside) return false
    const isDate = (bound: unknown) => typeof bound === 'string' && !isNumeric(bound)
    if (min != null && max != null) return ['between', { min, max }]
    if (min != null) return [isDate(min) ? 'earliest' : 'min', { min }]
    return [isDate(max) ? 'latest' : 'max', { max: max! }]
  })
}

/** Demands a whole number. */
export function integer(message?: string): Rule {
  return whenFilled(['integer'], message, (value) => {
    const isWhole = isNumeric(value) ? !decimalPlaces(value) : Number.isInteger(Number(value))
    return !isWhole && ['integer']
  })
}

/** Demands text in which the expression finds a match. */
export function pattern(expression: RegExp, message?: string): TextRule {
  // Unlike `test`, `search` keeps no position between calls.
  return whenFilled(
    ['pattern', String(expression)],
    message,
    (text) => String(text).search(expression) < 0 && ['pattern'],
  )
}

function isEmail(text: string) {
  const [local = '', domain = '', ...rest] = text.split('@')
  const labels = domain.split('.')
  return (
    text.length <= 254 &&
    !rest.length &&
    labels.length > 1 &&
    local.split('.').every((part) => /^[^\s"(),:;<>[\\\]]+$/.test(part)) &&
    labels.every((label) => /^(?!-)[\p{L}\p{M}\p{N}-]+$/u.test(label) && !label.endsWith('-'))
  )
}

/** Demands an email address. International names are allowed. */
export function email(message?: string): TextRule {
  return whenFilled(['email'], message, (text) => !isEmail(String(text).trim()) && ['email'])
}

const isWebAddress = (text: string) => /^https?:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text)

/** Demands an `http` or `https` address. */
export function url(message?: string): TextRule {
  return whenFilled(['url'], message, (text) => !isWebAddress(String(text).trim()) && ['url'])
}

const countOf = (value: unknown) => (Array.isArray(value) ? value.length : 0)

/** Demands a list of at least `count` items. An empty list fails too. */
export function minItems(count: number, message?: string): Rule {
  return defineRule(['minItems', count], message, (list) => countOf(list) < count && ['minItems', { count }])
}

/** Allows a list of at most `count` items. */
export function maxItems(count: number, message?: string): Rule {
  return defineRule(['maxItems', count], message, (list) => countOf(list) > count && ['maxItems', { count }])
}

/** Demands the same value as at another path of the model. */
export function mustMatch(path: string, message?: string): Rule {
  parsePath(path)
  return defineRule(
    ['mustMatch', path],
    message,
    (value, { get, labelOf }) => !sameValue(value, get(path)) && ['mustMatch', { other: labelOf(path) }],
  )
}

/** Makes a rule from a yes-or-no test. Empty values pass without being tested. */
export function custom<T>(
  isValid: (value: NonNullable<T>, context: RuleContext) => boolean,
  message?: string,
): Rule<T | null> {
  return defineRule<T | null>(
    ['custom', isValid],
    message,
    (value, context) => !context.empty && !isValid(value!, context) && ['invalid'],
  )
}

/** Makes a rule that asks a server once typing has paused. Empty values pass without a request. */
export function asyncRule<T>(
  check: (value: NonNullable<T>, context: RuleContext) => Awaitable<string | undefined>,
  { debounce = 300 }: { debounce?: number } = {},
): Rule<T | null> {
  const rule: Rule<T | null> = (value, context) => (context.empty ? undefined : check(value!, context))
  return Object.assign(rule, { debounce, signature: ['async', check, debounce] })
}
