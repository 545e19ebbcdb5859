import type { StandardSchemaV1 } from '@standard-schema/spec'
import { createShape } from '@strapvue/data/engine/shape.ts'
import { createValidation } from '@strapvue/data/http/validate.ts'
import type { SourceField } from '@strapvue/data/source.ts'
import { toRaw } from 'vue'
import type { Config } from '../../general/config/config.ts'

/** Runs the rules and the schema as a server would, in the user's language, on records that no form holds. */
export function createRecordCheck(
  given: readonly SourceField[],
  schema: StandardSchemaV1 | undefined,
  config: Config,
) {
  // Choices were matched as they were read, and may be objects that a server's check does not know.
  const fields = given.map((field) => ({ ...field, componentProps: { editable: true } }))
  return createValidation({
    fields,
    shape: createShape(fields, []),
    schema: toRaw(schema),
    locale: config.locale,
    timeZone: config.timeZone,
    messages: config.messages.form,
    signal: new AbortController().signal,
  })
}

export type RecordCheck = ReturnType<typeof createRecordCheck>
