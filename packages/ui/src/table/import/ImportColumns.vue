<script setup lang="ts">
import { computed } from 'vue'
import Select from '../../forms/select/Select.vue'
import { cellText } from '../../import/cells/cell-text.ts'
import type { ImportField } from '../../import/cells/reading.ts'
import { ENCODINGS } from '../../import/file/decode-text.ts'
import { fullLabelOf, type ImportHeading } from '../../import/headings.ts'
import { batchMessages } from '../batch/messages.ts'
import { rowRanges } from './import-files.ts'
import { isNeverWritten } from './import-plan.ts'
import type { Importing } from './useImport.ts'
import type { FileChoices } from './useImportFile.ts'

const SAMPLE_ROWS = 20

const { importing, fields } = defineProps<{ importing: Importing; fields: readonly ImportField[] }>()

const t = batchMessages()
const { sheet, reader, choices } = importing

const settings = computed(() => {
  const { book, text } = sheet.value ?? {}
  const has = (pattern: RegExp) =>
    fields.some(({ type = '', currency }) => pattern.test(currency ? 'number' : type))
  const all: [keyof FileChoices, string, unknown, unknown[], string?][] = [
    ['sheet', t('sheet'), book && book.names.length > 1, book?.names ?? [], book?.name],
    ['encoding', t('encoding'), text && !text.encoding.startsWith('utf'), ENCODINGS, text?.encoding],
    [
      'dateOrder',
      t('dateOrder'),
      has(/date/),
      [
        { value: 'day', label: t('dayFirst') },
        { value: 'month', label: t('monthFirst') },
      ],
    ],
    [
      'decimal',
      t('decimalSign'),
      has(/number/),
      [
        { value: '.', label: '1234.5' },
        { value: ',', label: '1234,5' },
      ],
    ],
  ]
  return all.flatMap(([name, label, isShown, options, found]) =>
    isShown || choices[name]
      ? { name, label, options: options as string[], value: (choices[name] as string) ?? found ?? null }
      : [],
  )
})

const options = computed(() => fields.map((field) => ({ value: field.field, label: fullLabelOf(field) })))
const nameOf = ({ text, index }: ImportHeading) => text || t('columnNumber', { number: index + 1 })
const exampleOf = ({ index }: ImportHeading) =>
  sheet
    .value!.rows.slice(reader.value!.headingRow + 1, reader.value!.headingRow + SAMPLE_ROWS)
    .map((cells) => cellText(cells[index]))
    .find(Boolean)
const listed = computed(
  () => reader.value?.headings.filter((heading) => heading.text || exampleOf(heading)) ?? [],
)
const unwritten = computed(() =>
  fields.filter(
    (field) => isNeverWritten(field) && listed.value.some((heading) => heading.field === field.field),
  ),
)

/** A field that moves to this column leaves the one that had it. */
function map({ index }: ImportHeading, field: string | null) {
  const mapping = reader.value!.headings.map((other) =>
    other.index === index ? field : other.field === field ? null : (other.field ?? null),
  )
  importing.choose({ mapping })
}
</script>

<template>
  <div v-if="settings.length" class="sv-import-settings">
    <Select
      v-for="{ name, value, ...setting } in settings"
      :key="name"
      v-bind="setting"
      size="sm"
      :model-value="value"
      :placeholder="t('automatic')"
      :clearable="name === 'decimal' || name === 'dateOrder'"
      :disabled="importing.isSettled()"
      @update:model-value="importing.choose({ [name]: $event ?? undefined })"
    />
  </div>
  <table v-if="reader" class="sv-import-list" :aria-label="t('columns')">
    <thead>
      <tr>
        <th scope="col">{{ t('heading') }}</th>
        <th scope="col">{{ t('example') }}</th>
        <th scope="col">{{ t('readAs') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="heading in listed" :key="heading.index">
        <th scope="row"><bdi>{{ nameOf(heading) }}</bdi></th>
        <td class="sv-import-example"><bdi>{{ exampleOf(heading) }}</bdi></td>
        <td>
          <Select
            size="sm"
            clearable
            :options
            :model-value="heading.field ?? null"
            :placeholder="t('notImported')"
            :aria-label="t('fieldOf', { heading: nameOf(heading) })"
            :disabled="importing.isSettled()"
            @update:model-value="map(heading, $event)"
          />
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="unwritten.length" class="sv-import-note">
    {{ t('readOnlyColumns', { fields: unwritten.map(fullLabelOf).join(', ') }) }}
  </p>
  <p v-if="reader?.skipped.length" class="sv-import-note">
    {{ t('skippedRows', { rows: rowRanges(reader.skipped) }) }}
  </p>
</template>
