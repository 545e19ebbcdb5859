import type { FieldType } from '@strapvue/query'
import { assertAggregate } from '@strapvue/query/fields.ts'
import { useConfig } from '../../general/config/config.ts'
import type { ReportError, Row } from '../inputs.ts'
import type { TableColumn } from '../types.ts'
import { useTableMessages } from '../useTableMessages.ts'
import { type Column, type LabelText, resolveColumn } from './resolve-column.ts'
import { useLookups } from './useLookups.ts'

/** Returns a function that fills in the defaults, formats and choices of columns. Call it in a computed. */
export function useColumnResolver(onError: ReportError, config = useConfig(), labelText?: LabelText) {
  const t = useTableMessages()
  const lookupOf = useLookups(onError)

  return (
    definitions: readonly TableColumn<Row>[],
    inferred: (FieldType | undefined)[] = [],
    isLocal = false,
  ): Column[] => {
    const context = {
      locale: config.locale,
      dir: config.dir,
      timeZone: config.timeZone,
      yes: t('yes'),
      no: t('no'),
      labelText,
      isLocal,
    }
    const seen = new Set<string>()
    return definitions.map((definition, index) => {
      const { field } = definition
      if (!field || typeof field !== 'string')
        throw new TypeError(`Strapvue: column ${index + 1} has no \`field\`.`)
      if (seen.has(field)) throw new TypeError(`Strapvue: two columns have the field "${field}".`)
      seen.add(field)
      assertAggregate(definition)
      return resolveColumn(definition, { ...context, ...lookupOf(definition), inferredType: inferred[index] })
    })
  }
}
