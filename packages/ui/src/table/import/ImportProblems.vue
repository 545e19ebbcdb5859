<script setup lang="ts">
import { computed, shallowRef, useId } from 'vue'
import Button from '../../general/button/Button.vue'
import { useConfig } from '../../general/config/config.ts'
import { cellText } from '../../import/cells/cell-text.ts'
import type { ImportField } from '../../import/cells/reading.ts'
import { labelOf } from '../../import/headings.ts'
import Pagination from '../../navigation/Pagination.vue'
import { batchMessages } from '../batch/messages.ts'
import { downloadRefused } from './import-files.ts'
import type { PlannedRow } from './import-plan.ts'
import type { Importing } from './useImport.ts'

const PAGE_SIZE = 10

const { importing, fields, fileName } = defineProps<{
  importing: Importing
  fields: readonly ImportField[]
  fileName: string
}>()

const [t, config, id] = [batchMessages(), useConfig(), useId()]
const { plan, sheet, reader, counts } = importing
const page = shallowRef(1)
/** A mended row stays in the list, so that the focus stays too and the user sees that it passed. */
const touched = new Map<PlannedRow, Set<string | undefined>>()
const listed = computed(() =>
  plan.value!.filter((planned) => planned.state === 'refused' || touched.has(planned)),
)
const labelAt = (name?: string) =>
  name && labelOf(fields.find(({ field }) => field === name) ?? { field: name })

const lines = computed(() =>
  listed.value.slice((page.value - 1) * PAGE_SIZE, page.value * PAGE_SIZE).flatMap((planned) => {
    const cells = sheet.value!.rows[planned.row]!
    const names = new Set([
      ...(touched.get(planned) ?? []),
      ...(planned.faults ?? []).map(({ field }) => field),
    ])
    return [...names].flatMap((field) => {
      const places = reader
        .value!.headings.filter((heading) => field && heading.field === field)
        .map(({ index }) => index)
      const message = planned.faults
        ?.filter((fault) => fault.field === field)
        .map((fault) => fault.message)
        .join(' ')
      return (places.length ? places : [undefined]).map((place) => ({
        key: `${id}-${planned.row}-${place ?? field}`,
        planned,
        field,
        place,
        message,
        text: place === undefined ? Array.from(cells, cellText).join(' · ') : cellText(cells[place]),
        isDoubt: reader.value!.doubts.has(planned.row),
        isLocked:
          importing.isStoring() ||
          /^(created|updated)$/.test(planned.state) ||
          importing.doubtful.value.includes(planned),
      }))
    })
  }),
)

function mend({ planned, field, place }: (typeof lines.value)[number], { target }: Event) {
  touched.set(planned, new Set(touched.get(planned)).add(field))
  if (place === undefined) importing.accept(planned)
  else importing.mend(planned, place, (target as HTMLInputElement).value)
}

function download() {
  const rows = plan
    .value!.filter(({ state }) => state === 'refused')
    .map(({ row, faults }) => ({
      cells: sheet.value!.rows[row]!,
      messages: faults!
        .map(({ field, message }) => (field ? `${labelAt(field)}: ${message}` : message))
        .join(' '),
    }))
  const headings = [...reader.value!.headings.map(({ text }) => text), t('problem')]
  return downloadRefused(`${fileName} - ${t('problem')}`, headings, rows, config.locale)
}
</script>

<template>
  <section v-if="listed.length" class="sv-import-problems" :aria-labelledby="id">
    <div class="sv-import-line">
      <strong :id role="status">{{ t('problems', { count: counts.refused }) }}</strong>
      <Button v-if="counts.refused" size="sm" color="secondary" variant="outline" @click="download">{{
        t('refusedFile')
      }}</Button>
    </div>
    <ul class="sv-import-faults">
      <li v-for="line in lines" :key="line.key">
        <component
          :is="line.place === undefined ? 'span' : 'label'"
          :for="line.place === undefined ? undefined : line.key"
        >
          {{ t('rowNumber', { row: String(line.planned.row + 1) })
          }}{{ line.field && `, ${labelAt(line.field)}` }}
        </component>
        <input
          v-if="line.place !== undefined"
          :id="line.key"
          dir="auto"
          :class="['form-control form-control-sm', line.message ? 'is-invalid' : 'is-valid']"
          :defaultValue.prop="line.text"
          :readonly="line.isLocked"
          :aria-invalid="!!line.message"
          :aria-describedby="`${line.key}-message`"
          @change="mend(line, $event)"
          @keydown.enter.prevent="mend(line, $event)"
        />
        <span v-else class="sv-import-example"><bdi>{{ line.text }}</bdi></span>
        <span :id="`${line.key}-message`" class="sv-import-message" aria-live="polite">
          {{ line.message }}
          <Button
            v-if="line.isDoubt"
            size="sm"
            variant="ghost"
            :disabled="line.isLocked"
            @click="mend(line, $event)"
            >{{ t('acceptRow') }}</Button
          >
        </span>
      </li>
    </ul>
    <Pagination
      v-if="listed.length > PAGE_SIZE"
      v-model:page="page"
      size="sm"
      :total="listed.length"
      :page-size="PAGE_SIZE"
      :label="t('pagesOf', { table: t('problem') })"
    />
  </section>
</template>
