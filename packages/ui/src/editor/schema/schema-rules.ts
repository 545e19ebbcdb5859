import { compareDecimals } from '@strapvue/query/decimal.ts'
import { email, maxItems, maxLength, minItems, minLength, pattern, url } from '../../form/checks/rules.ts'
import { isContainer, isEmptyValue } from '../../form/model/values.ts'
import type { Rule, RuleContext } from '../../form/types.ts'
import { isMultipleOf, isNumeric, type Numeric } from '../../input/decimals.ts'
import type { FlatSchema } from './flatten.ts'

/** Gives the required mark, and leaves the message to the schema. */
export const markRequired: Rule = Object.assign(() => undefined, { required: true })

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

function valueRules(schema: FlatSchema, checksPattern: boolean): Rule[] {
  const { format, exclusiveMinimum: above, exclusiveMaximum: below, multipleOf: step } = schema
  const expression = checksPattern && toExpression(schema.pattern)
  const rules = [
    schema.minLength && minLength(schema.minLength),
    schema.maxLength !== undefined && maxLength(schema.maxLength),
    format === 'email' && email(),
    (format === 'uri' || format === 'url') && url(),
    expression && pattern(expression),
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
    step &&
      numberRule(['multipleOf', step], (value, t) => !isMultipleOf(value, step) && t('multipleOf', { step })),
  ]
  return rules.filter((rule) => !!rule) as Rule[]
}

/** The rules of a list's entries. */
function entryRules(element: FlatSchema): Rule[] {
  const { minimum: min, maximum: max } = element
  const bounds = numberRule(['bounds', min, max], (value, t) =>
    min !== undefined && +value < min
      ? t('min', { min })
      : max !== undefined && +value > max && t('max', { max }),
  )
  return [...valueRules(element, true), ...(min === undefined && max === undefined ? [] : [bounds])].map(
    (rule) => {
      const forEach: Rule = (list, context) => {
        for (const entry of Array.isArray(list) ? list : []) {
          const message = rule(entry, context)
          if (message) return `${entry}: ${message}`
        }
        return undefined
      }
      return Object.assign(forEach, { signature: ['each', ...rule.signature!] })
    },
  )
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
): Rule[] => (element ? entryRules(element) : valueRules(schema, checksPattern))

const holdsAnything = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).some(holdsAnything) : value !== false && !isEmptyValue(value)

/** An optional group is filled in whole or not at all. */
export function requiredWith(group: string): Rule {
  const rule: Rule = (_, { empty, get, t }) =>
    empty && holdsAnything(get(group)) ? t('required') : undefined
  return Object.assign(rule, { signature: ['requiredWith', group] })
}
