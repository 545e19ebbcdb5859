import { AT_ONCE, rulesOf } from '@strapvue/data/http/validate.ts'
import { formatMessage, type Message } from '@strapvue/data/rules/format-message.ts'
import english from '@strapvue/data/rules/rule-messages.ts'
import { runRules } from '@strapvue/data/rules/run-rules.ts'
import type { RuleContext } from '@strapvue/data/rules/types.ts'
import type { Row } from '@strapvue/data/source.ts'
import { isReadonlyFor } from '@strapvue/data/engine/check-values.ts'
import { type Awaitable, isEmptyValue } from '@strapvue/data/values/kinds.ts'
import { getPath } from '@strapvue/data/values/path.ts'
import type { ImportField, ReadSettings } from './cells/reading.ts'
import { labelOf } from './headings.ts'

export type FieldCheck = (value: unknown, row: Row) => Awaitable<string | undefined>

/** The rules of one field, if it has any. Unlike a source's check of whole records, this keeps up with a million rows. */
export function fieldCheck(
  field: ImportField,
  fields: readonly ImportField[],
  settings: ReadSettings,
): FieldCheck | undefined {
  const rules = rulesOf({ ...field, lookup: undefined })
  if (!rules.length || field.skipValidate || field.ignore) return undefined
  const { locale = 'en-US', timeZone, signal, messages } = settings
  const texts: Partial<Record<string, Message>> = english
  const shared = {
    name: field.field,
    label: labelOf(field),
    signal,
    locale,
    timeZone,
    t: ((key, params) =>
      formatMessage(
        messages?.form?.[key] ?? texts[key] ?? english.invalid,
        locale,
        params,
      )) satisfies RuleContext['t'],
    labelOf: (path: string) => labelOf(fields.find((other) => other.field === path) ?? { field: path }),
  }
  const onlyRequires = rules.length === 1 && field.required
  return (value, model) => {
    const empty = isEmptyValue(value) || (value === false && !field.lookup)
    if ((onlyRequires && !empty) || isReadonlyFor(field, model)) return undefined
    if (typeof field.visible === 'function' ? !field.visible(model as never) : field.visible === false)
      return undefined
    return runRules(rules, value, { ...shared, empty, model, get: (path) => getPath(model, path) }, AT_ONCE)
  }
}
