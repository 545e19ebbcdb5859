import { compareDecimals } from '@strapvue/query/decimal.ts'
import { email, maxItems, maxLength, minItems, minLength, pattern, url } from '@strapvue/data/rules/rules.ts'
import { isContainer, isEmptyValue } from '../../form/model/values.ts'
import type { Rule, RuleContext } from '../../form/types.ts'
import { isMultipleOf, isNumeric, type Numeric } from '@strapvue/data/values/decimals.ts'
import { createOptionFinder } from '../../select/find-option.ts'
import type { Constant, FlatSchema } from './flatten.ts'

/** Gives the required mark, and leaves the message to the schema. */
export const markRequired: Rule = Object.assign(() => undefined, { required: true })

/** A box that is `null` looks unticked, and a list looks empty, but the schema takes only `false` or `[]`. */
export const notNull: Rule = (value, { t }) => (value === null ? t('required') : undefined)

/** `undefined` for a pattern in another language's dialect. */
export function toExpression(source: string | undefined): RegExp | undefined {
  if (!source) return undefined
  const portable = source
    .replace(/^\\A/, '^')
    .replace(/\\[zZ]$/, '$')
    .replaceAll('(?P<', '(?<')
  // Many patterns escape characters that Unicode mode does not allow to be escaped.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(portable, flags)
    } catch {
      continue
    }
  }
  return undefined
}

function numberRule(
  signature: unknown[],
  check: (value: Numeric, t: RuleContext['t']) => string | false,
): Rule {
  const rule: Rule = (value, { t }) => (isNumeric(value) && check(value, t)) || undefined
  return Object.assign(rule, { signature })
}

/** A URI has any scheme. Those that run code when they are followed stay refused. */
const uri: Rule = Object.assign<Rule, object>(
  (value, { empty, t }) => {
    const text = String(value).trim()
    const isUri = !/\s/.test(text) && URL.canParse(text)
    return empty || (isUri && !/^(javascript|vbscript|data):$/.test(new URL(text).protocol))
      ? undefined
      : t('url')
  },
  { signature: ['uri'] },
)

function listed(choices: Constant[]): Rule {
  const find = createOptionFinder(choices.map(({ value }) => ({ value, label: '' })))
  const rule: Rule = (value, { empty, t }) => (empty || find(value) ? undefined : t('notOption'))
  return Object.assign(rule, { signature: ['listed', JSON.stringify(choices)] })
}

/** Whether a rule refuses what is not among a schema's options. */
export const needsListed = ({ signature }: Rule<never>): boolean => !!signature?.includes('listed')

function sparing(exceptions: unknown[], rule: Rule): Rule {
  const isSpared = (value: unknown) =>
    exceptions.some((own) =>
      typeof own === 'number' && isNumeric(value) ? compareDecimals(value, own) === 0 : own === value,
    )
  const spared: Rule = (value, context) => (isSpared(value) ? undefined : rule(value, context))
  return Object.assign(spared, { signature: ['except', JSON.stringify(exceptions), ...rule.signature!] })
}

function valueRules(schema: FlatSchema, checksPattern: boolean, checksBounds: boolean): Rule[] {
  const { format, minimum: min, maximum: max, exclusiveMinimum: above, exclusiveMaximum: below } = schema
  const { patterns = [], steps = [], choices } = schema
  const exceptions = schema.exceptions?.map(({ value }) => value) ?? []
  // A box that may be ticked has no wrong state: an unticked one is empty, which is for `required` to judge.
  const isBox =
    choices?.some(({ value }) => value === true) && choices.every(({ value }) => value === !!value)
  const rules = [
    choices && !isBox && listed(choices),
    schema.minLength && minLength(schema.minLength),
    schema.maxLength !== undefined && maxLength(schema.maxLength),
    format === 'email' && email(),
    format === 'url' && url(),
    format === 'uri' && uri,
    ...(checksPattern ? patterns : [])
      .map(toExpression)
      .map((expression) => expression && pattern(expression)),
    typeof above === 'number' &&
      numberRule(
        ['above', above],
        (value, t) => compareDecimals(value, above) <= 0 && t('above', { min: above }),
      ),
    typeof below === 'number' &&
      numberRule(
        ['below', below],
        (value, t) => compareDecimals(value, below) >= 0 && t('below', { max: below }),
      ),
    ...steps.map((step) =>
      numberRule(['multipleOf', step], (value, t) => !isMultipleOf(value, step) && t('multipleOf', { step })),
    ),
    checksBounds &&
      (min ?? max) !== undefined &&
      numberRule(['bounds', min, max], (value, t) =>
        min !== undefined && +value < min
          ? t('min', { min })
          : max !== undefined && +value > max && t('max', { max }),
      ),
  ].filter((rule) => !!rule) as Rule[]
  return exceptions.length ? rules.map((rule) => sparing(exceptions, rule)) : rules
}

/** The rules of a list's entries. */
function entryRules(element: FlatSchema): Rule[] {
  return valueRules(element, true, true).map((rule) => {
    const forEach: Rule = (list, context) => {
      for (const entry of Array.isArray(list) ? list : []) {
        const message = rule(entry, context)
        if (message) return `${entry}: ${message}`
      }
      return undefined
    }
    return Object.assign(forEach, { signature: ['each', ...rule.signature!] })
  })
}

export function countRules(schema: FlatSchema, isDemanded: boolean): Rule[] {
  const least = schema.minItems ? minItems(schema.minItems) : undefined
  // An optional list may be left out altogether.
  const leastIfAny: Rule = (list, context) => (context.empty ? undefined : least!(list, context))
  return [
    ...(least ? [isDemanded ? least : Object.assign(leastIfAny, { signature: least.signature })] : []),
    ...(schema.maxItems === undefined ? [] : [maxItems(schema.maxItems)]),
  ]
}

export const rulesOf = (
  schema: FlatSchema,
  element: FlatSchema | undefined,
  checksPattern: boolean,
): Rule[] => (element ? entryRules(element) : valueRules(schema, checksPattern, !!schema.exceptions?.length))

const holdsAnything = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).some(holdsAnything) : value !== false && !isEmptyValue(value)

/** An optional group is filled in whole or not at all. */
export function requiredWith(group: string): Rule {
  const rule: Rule = (_, { empty, get, t }) =>
    empty && holdsAnything(get(group)) ? t('required') : undefined
  return Object.assign(rule, { signature: ['requiredWith', group] })
}
