import type { AnySource, DataSource, Row } from '@strapvue/data/source.ts'
import { createQuery } from '@strapvue/query/query.ts'
import { shallowReactive, shallowRef } from 'vue'
import { injectLookupService } from '../../forms/editor/lookup.ts'
import { bindSource, inOwnZone } from '../../forms/sources/bind-source.ts'
import { useSurroundings } from '../../forms/sources/context.ts'
import { pacer } from '../../foundation/pacer.ts'
import { withGiven } from '../../foundation/vue/with-given.ts'
import type { ImportField } from '../../import/cells/reading.ts'
import { DEFAULT_LIMITS, type ImportLimits, type Sheet } from '../../import/file/sheet.ts'
import { wantedHeadings } from '../../import/headings.ts'
import { createSheetReader, type SheetReader } from '../../import/sheet-reader.ts'

/** What the user has said about the file. What is missing is found out. */
export interface FileChoices {
  sheet?: string
  encoding?: string
  decimal?: '.' | ','
  dateOrder?: 'day' | 'month'
  mapping?: (string | null | undefined)[]
}

interface FileProps {
  fields: readonly ImportField[]
  limits?: Partial<ImportLimits>
  timeZone?: string
}

/** Reads a file, in a worker, and lays the fields over it as the user has chosen. */
export function useImportFile(props: FileProps) {
  const [surroundings, lookupService] = [
    { ...inOwnZone(useSurroundings(), props), editors: () => props.fields },
    injectLookupService(),
  ]
  const { config } = surroundings
  const input = shallowRef<File | string>()
  const choices = shallowReactive<FileChoices>({})
  const sheet = shallowRef<Sheet>()
  const reader = shallowRef<SheetReader>()

  async function readCells(signal: AbortSignal, onShare: (share: number) => void) {
    const { readInWorker } = await import('../../import/file/read-in-worker.ts')
    const pace = pacer(signal)
    const request = {
      wanted: wantedHeadings(props.fields),
      locale: config.locale,
      limits: withGiven(DEFAULT_LIMITS, props.limits),
      sheet: choices.sheet,
      encoding: choices.encoding,
    }
    const read = await readInWorker(input.value!, request, (share) => (onShare(share), pace()), signal)
    signal.throwIfAborted()
    sheet.value = read
  }

  async function layOut(source: DataSource, signal: AbortSignal) {
    const { items } = await source.list(createQuery({ pageItems: 20 }), { signal })
    const created = await createSheetReader(sheet.value!, {
      ...choices,
      fields: props.fields,
      locale: config.locale,
      timeZone: config.timeZone,
      messages: config.messages,
      samples: items as Row[],
      sourceOf: (given) => bindSource(given, surroundings) as AnySource,
      lookupService,
      signal,
      runsRules: false,
      pause: pacer(signal),
    })
    signal.throwIfAborted()
    reader.value = created
  }

  function take(given: File | string | undefined) {
    input.value = given
    sheet.value = reader.value = undefined
    for (const name of Object.keys(choices)) delete choices[name as keyof FileChoices]
  }

  return { input, choices, sheet, reader, take, readCells, layOut, surroundings }
}
