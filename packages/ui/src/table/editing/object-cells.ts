import { isBlank } from '@strapvue/query/values.ts'
import { hasChoices } from '../../forms/editor/lookup.ts'

const hasNoText = (value: unknown) => !!value && (value.toString ?? {}.toString) === {}.toString
const holdsObject = (value: unknown) => [value].flat().some(hasNoText)

/** Whether this value is an object, or a list of them, which the usual editors would replace with text. */
export const lacksEditor = (definition: object & { component?: unknown }, value: unknown): boolean =>
  !definition.component && !hasChoices(definition as object) && holdsObject(value)

/** Whether a write would put text, such as the JSON of a copy or an export, in the place of an object. */
export const replacesObject = (definition: object, held: unknown, written: unknown): boolean =>
  !hasChoices(definition) && holdsObject(held) && !isBlank(written) && !holdsObject(written)
