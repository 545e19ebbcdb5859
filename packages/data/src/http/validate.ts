import type { StandardSchemaV1 } from '@standard-schema/spec'
import { choicesOf } from '@strapvue/query/fields.ts'
import { isReadonlyFor } from '../engine/check-values.ts'
import { assignFlat, copyValue, type Flat, type Shape } from '../engine/shape.ts'
import { formatMessage, type Message, type MessageParams } from '../rules/format-message.ts'
import english from '../rules/rule-messages.ts'
import { range, required } from '../rules/rules.ts'
import { runRules } from '../rules/run-rules.ts'
import type { Rule, RuleContext } from '../rules/types.ts'
import { runSchema, type SchemaVerdict } from '../schema/run-schema.ts'
import type { Row, SourceField } from '../source.ts'
import { type Awaitable, isEmptyValue, isPromise } from '../values/kinds.ts'
import { labelFromPath } from '../values/path-label.ts'
import { getPath, readKeys } from '../values/path.ts'
import { sameValue } from '../values/same-value.ts'

export interface ValidationOptions {
  fields: readonly SourceField[]
  shape: Shape
  schema?: StandardSchemaV1
  locale?: string
  messages?: Partial<Record<string, Message>>
  timeZone?: string
  signal: AbortSignal
}

type Errors = Map<string, string>

export const AT_ONCE = { pause: async () => {}, track: <T>(read: () => T) => read() }

export function rulesOf(field: SourceField): Rule[] {
  const { min, max, requiredMessage, rules = [] } = field
  const offered = field.componentProps?.editable ? undefined : choicesOf(field)
  const isOffered = (value: unknown) => offered!.some((choice) => sameValue(choice.value, value))
  const mustBeOffered: Rule = (value, { empty, t }) =>
    empty || [value].flat().every(isOffered) ? undefined : t('notOption')
  return [
    ...(field.required ? [required(requiredMessage)] : []),
    ...(min != null || max != null ? [range({ min, max })] : []),
    ...(offered ? [mustBeOffered] : []),
    ...(rules as Rule[]),
  ]
}

/** Runs what a form would: the fields' rules and the schema, on the stored row with the written values over it. */
export function createValidation(options: ValidationOptions) {
  const { fields, shape, schema, locale = 'en-US', messages, timeZone, signal } = options
  const texts: Partial<Record<string, Message>> = english
  const t = (key: string, params?: MessageParams) =>
    formatMessage(messages?.[key] ?? texts[key] ?? english.invalid, locale, params)
  const labelOf = (path: string) => shape.fieldNamed(path)?.label ?? labelFromPath(path)
  const rules = new Map(fields.map((field) => [field, rulesOf(field)]))
  /** The rules, and the schema, that have answered with a promise. */
  const slow = new Set<unknown>()

  const isChecked = (field: SourceField, model: Row) =>
    !field.skipValidate &&
    !field.ignore &&
    !isReadonlyFor(field, model) &&
    (typeof field.visible === 'function' ? field.visible(model as never) : field.visible !== false)

  /** Without `waits`, what cannot answer at once has no say. */
  function asking<T>(asked: unknown, waits: boolean, ask: () => Awaitable<T>): Awaitable<T | undefined> {
    if (!waits && slow.has(asked)) return undefined
    const answer = ask()
    if (!isPromise(answer)) return answer
    slow.add(asked)
    return waits ? answer : void Promise.resolve(answer).catch(() => {})
  }

  function messageOf(field: SourceField, model: Row, waits: boolean) {
    if (!isChecked(field, model)) return undefined
    const { field: name } = field
    const value = getPath(model, name) ?? null
    const get = (path: string) => getPath(model, path)
    const empty = isEmptyValue(value) || (value === false && !field.lookup)
    const context: RuleContext = {
      name,
      label: labelOf(name),
      empty,
      model,
      signal,
      locale,
      timeZone,
      t,
      get,
      labelOf,
    }
    const own = rules.get(field)!.map(
      (rule): Rule =>
        () =>
          asking(rule, waits, () => rule(value, context)),
    )
    return runRules(own, value, context, AT_ONCE)
  }

  function verdictOf(model: Row, baseline: Row, waits: boolean) {
    const blankOf = ({ type }: SourceField) => (type === 'list' ? [] : type === 'boolean' ? false : '')
    const setting = {
      baselineAt: (keys: string[]) => readKeys(baseline, keys),
      fieldAt: (path: string) =>
        [shape.fieldNamed(path)].map((field) => field && { blank: blankOf(field) as '' })[0],
      paths: () => fields.map(({ field }) => field),
      isGroup: (path: string) => fields.some(({ field }) => field.startsWith(`${path}.`)),
    }
    return schema && asking(schema, waits, () => runSchema(schema, copyValue(model), setting, t('required')))
  }

  const gather = (found: (string | undefined)[], verdict?: SchemaVerdict): Errors =>
    new Map([
      ...(verdict?.issues ?? []).toReversed().map(({ path, message }) => [path, message] as const),
      ...fields.flatMap(({ field }, index) => (found[index] ? [[field, found[index]] as const] : [])),
    ])

  const errorsNow = (model: Row, baseline: Row) =>
    gather(
      fields.map((field) => messageOf(field, model, false) as string | undefined),
      verdictOf(model, baseline, false) as SchemaVerdict | undefined,
    )

  async function judge(model: Row, baseline: Row) {
    const verdict = await verdictOf(model, baseline, true)
    return {
      verdict,
      errors: gather(await Promise.all(fields.map((field) => messageOf(field, model, true))), verdict),
    }
  }

  const isWritten = (values: Flat, path: string) =>
    Object.keys(values).some((name) => `${path}.`.startsWith(`${name}.`))

  /** What was wrong before, in a field that is left alone, does not stand in the way of another change. */
  function newErrors(errors: Errors, before: Errors | undefined, values: Flat) {
    const found = [...errors].filter(
      ([path, message]) => isWritten(values, path) || before?.get(path) !== message,
    )
    return found.length ? Object.fromEntries(found) : undefined
  }

  /** The values as the schema gives them back. A new row also gets its defaults. */
  async function parsed(values: Flat, output: unknown, stored: Row | undefined): Promise<Flat> {
    const isOpen = (field: SourceField) => !stored && !field.ignore && !isReadonlyFor(field, values)
    const names = [...Object.keys(values), ...fields.filter(isOpen).map(({ field }) => field)]
    const changed = names.flatMap((name) => {
      const made = getPath(output, name)
      return made === undefined || sameValue(made, values[name]) ? [] : [[name, made] as const]
    })
    if (!changed.length) return values
    const result = { ...values, ...Object.fromEntries(changed) }
    const again = await verdictOf(assignFlat(copyValue(stored ?? {}), result), stored ?? {}, true)
    const moving =
      !!again?.output && changed.find(([name, made]) => !sameValue(getPath(again.output, name), made))
    if (moving)
      throw new TypeError(
        `Strapvue: the schema changes "${moving[0]}" each time that it runs. A source's schema also meets its own output, and must leave that as it is.`,
      )
    return result
  }

  return {
    async validate(values: Flat, stored?: Row): Promise<{ values: Flat; errors?: Record<string, string> }> {
      const { errors, verdict } = await judge(assignFlat(copyValue(stored ?? {}), values), stored ?? {})
      const before = stored && errors.size ? (await judge(stored, stored)).errors : undefined
      const refused = newErrors(errors, before, values)
      if (refused || !verdict?.output) return { values, errors: refused }
      return { values: await parsed(values, verdict.output, stored) }
    },
    /** For inside a transaction, where nothing may wait for a connection. */
    validateNow(values: Flat, stored: Row) {
      const errors = errorsNow(assignFlat(copyValue(stored), values), stored)
      return newErrors(errors, errors.size ? errorsNow(stored, stored) : undefined, values)
    },
  }
}
