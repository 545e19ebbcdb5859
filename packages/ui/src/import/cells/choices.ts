import { groupBy } from '@strapvue/data/values/group-by.ts'
import { filterOfReference, recordsByKey } from '@strapvue/data/engine/records-by-key.ts'
import { rowsMatching } from '@strapvue/data/engine/matches.ts'
import { keyOfRecord } from '@strapvue/data/keys.ts'
import { chunksOf } from '@strapvue/data/limits.ts'
import type { Row } from '@strapvue/data/source.ts'
import { foldText } from '@strapvue/query/fold-text.ts'
import { fieldReader, toText } from '@strapvue/query/values.ts'
import { resolveLookup } from '../../forms/editor/lookup.ts'
import type { Option } from '../../forms/select/options.ts'
import type { Awaitable } from '../../foundation/types.ts'
import { findRecords, findRecordsLike } from '../find-records.ts'
import { type ImportField, type ReadSettings, remembering, Unreadable } from './reading.ts'

/** Labels that are not found as written cost a search each, and a wrong column would have thousands. */
const MAX_SEARCHES = 400
const LIST_SEPARATOR = /(\s*[,;\n、，]\s*)/
const MAX_LABEL_PARTS = 4

export type ChoiceReader = (text: string, row: Row) => Awaitable<unknown>

const looseText = (text: string) => foldText(text.normalize('NFKC')).replace(/\s+/g, ' ').trim()

/** The runs of a list's parts that begin at one of them, longest first: a label may hold a comma. */
function runsAt(parts: string[], start: number): { text: string; next: number }[] {
  const ends = Array.from({ length: MAX_LABEL_PARTS }, (_, extra) => start + extra * 2 + 1)
  return ends
    .filter((end) => end <= parts.length)
    .map((end) => ({ text: parts.slice(start, end).join(''), next: end + 1 }))
    .reverse()
}

export const splitList = (text: string) => text.trim().split(LIST_SEPARATOR)

/** A label as written, then a value, then a label in another case or without its accents. */
function createMatcher(options: readonly Option[], field: ImportField) {
  const usable = options.filter(({ disabled }) => !disabled)
  const byLabel = groupBy(usable, ({ label }) => label)
  const byValue = groupBy(usable, ({ value }) => toText(value))
  const byLooseLabel = groupBy(usable, ({ label }) => looseText(label))
  const byLooseValue = groupBy(usable, ({ value }) => looseText(toText(value) ?? ''))
  const find = (text: string) =>
    byLabel.get(text) ??
    byValue.get(text) ??
    byLooseLabel.get(looseText(text)) ??
    byLooseValue.get(looseText(text))

  function match(text: string) {
    const values = new Set(find(text)?.map(({ value }) => value))
    if (values.size === 1) return [...values][0]
    if (!values.size && field.componentProps?.editable) return text
    return new Unreadable(values.size ? 'unclearChoice' : 'cellNotChoice', text)
  }

  function matchList(text: string) {
    const parts = splitList(text)
    const values = new Set()
    for (let start = 0; start < parts.length;) {
      const run = runsAt(parts, start).find((run) => find(run.text)) ?? {
        text: parts[start]!,
        next: start + 2,
      }
      const value = run.text ? match(run.text) : undefined
      if (value instanceof Unreadable) return value
      if (run.text) values.add(value)
      start = run.next
    }
    return [...values]
  }

  return field.type === 'list' ? matchList : remembering(match)
}

/** A lookup that reads the row is asked once for each combination of the values that it reads. */
export function lookupReader(
  field: ImportField,
  { signal, lookupService: service }: ReadSettings,
): ChoiceReader {
  const read = new Set<string>()
  const matchers = new Map<string, (text: string) => unknown>()
  const signatureOf = (row: Row) =>
    read.size
      ? JSON.stringify(
          [...read].map((key) => row[key]),
          (_, value) => (typeof value === 'bigint' ? `${value}` : value),
        )
      : ''

  async function ask(row: Row) {
    const watched = new Proxy(row, {
      get: (target, key) => (typeof key === 'string' && read.add(key), target[key as string]),
    })
    const matcher = createMatcher(await resolveLookup(field as object, watched, { signal, service }), field)
    matchers.set(signatureOf(row), matcher)
    return matcher
  }

  return (text, row) => {
    const matcher = matchers.get(signatureOf(row))
    return matcher ? matcher(text) : ask(row).then((found) => found(text))
  }
}

/** Finds the records that a column names, in a few requests, and matches among those. */
export async function referenceReader(field: ImportField, texts: Set<string>, settings: ReadSettings) {
  const { signal, timeZone } = settings
  const reference = field.reference!
  const source = settings.sourceOf(reference.source)
  const readLabel = fieldReader(reference.label)
  const labelOf = (record: Row) => toText(readLabel(record)) ?? ''
  const namesIn = (text: string) => {
    const parts = splitList(text)
    return parts.flatMap((_, start) => (start % 2 ? [] : runsAt(parts, start).map((run) => run.text)))
  }
  const names = [
    ...new Set([...texts].flatMap((text) => (field.type === 'list' ? namesIn(text) : text.trim()))),
  ].filter(Boolean)
  const records = await findRecords(source, reference.label, names, { signal })
  const labels = new Set(records.map(labelOf))
  const missing = names.filter((name) => !labels.has(name))
  for (const chunk of chunksOf(missing.slice(0, MAX_SEARCHES), 20))
    for (const record of await findRecordsLike(source, reference.label, chunk, { signal }))
      records.push(record)
  for (const record of (await recordsByKey(source, missing, { signal })).values()) records.push(record)

  const matchers = new Map<string | undefined, (text: string) => unknown>()
  const read: ChoiceReader = (text, row) => {
    const filter = filterOfReference(reference, row)
    const signature =
      filter && JSON.stringify(filter, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
    if (!matchers.has(signature)) {
      const offered = rowsMatching(records, filter, { fields: source.fields, timeZone })
      const options = offered.map((record) => ({
        value: keyOfRecord(source, record),
        label: labelOf(record),
      }))
      matchers.set(signature, createMatcher(options, { ...field, componentProps: undefined }))
    }
    return matchers.get(signature)!(text)
  }
  return read
}
