<script setup lang="ts">
import type { QueryValue } from '@strapvue/query'
import { isTemporal } from '@strapvue/query/fields.ts'
import { computed, ref } from 'vue'
import InputText from '../../forms/input/InputText.vue'
import type { Column } from '../columns/resolve-column.ts'
import { useTable } from '../context.ts'
import { groupTexts } from '../groups/group-text.ts'
import { reasonOf } from '../useTableMessages.ts'
import { useValueCounts } from './useValueCounts.ts'

const { column } = defineProps<{ column: Column }>()
const values = defineModel<QueryValue[]>({ required: true })

const { config, columns } = useTable()
const { t, keyText } = groupTexts(() => columns.all.value, config)
const textOf = (key: QueryValue) =>
  keyText({ field: column.field, bucket: isTemporal(column.type) ? 'day' : undefined }, key)
const search = ref<string | null>(null)
const { answer, canSearch, retry } = useValueCounts(column, search, textOf)
// A driver or an address may give 3 as "3".
const identify = (key: QueryValue) => (key === null ? null : String(key))
const chosen = computed(() => new Set(values.value.map(identify)))
const first = values.value

/** What was ticked before stays listed, even if no row has it now. */
const entries = computed(() => {
  const found = (answer.value.groups ?? []).map(({ keys, count }) => ({ key: keys[0] ?? null, count }))
  const listed = new Set(found.map(({ key }) => identify(key)))
  const kept = search.value?.trim()
    ? []
    : [...new Set([...first, ...values.value])].filter((key) => !listed.has(identify(key)))
  return [...kept.map((key) => ({ key, count: undefined })), ...found]
})
const unlisted = () => (answer.value.total ?? 0) - (answer.value.groups?.length ?? 0)

function toggle(key: QueryValue) {
  const others = values.value.filter((value) => identify(value) !== identify(key))
  values.value = others.length < values.value.length ? others : [...others, key]
}
</script>

<template>
  <InputText
    v-if="canSearch"
    v-model="search"
    type="search"
    size="sm"
    :placeholder="t('search')"
    :aria-label="t('search')"
  />
  <div class="sv-table-choices">
    <label v-for="{ key, count } in entries" :key="`${key === null} ${key}`" class="sv-table-choice">
      <input
        type="checkbox"
        class="form-check-input"
        :checked="chosen.has(identify(key))"
        @change.stop="toggle(key)"
      />
      <bdi>{{ textOf(key) }}</bdi>
      {{ ' ' }}
      <bdi class="sv-table-value-count">{{ count?.toLocaleString(config.locale) }}</bdi>
    </label>
    <div role="status">
      <div v-if="answer.error" class="sv-table-choice">
        {{ t('loadFailed') }} {{ reasonOf(answer.error) }}
        <button type="button" class="sv-table-link" @click="retry">{{ t('retry') }}</button>
      </div>
      <div
        v-else-if="!answer.groups || unlisted() || !entries.length"
        class="sv-table-choice text-body-secondary"
      >
        {{
          !answer.groups
            ? t('loading')
            : unlisted()
              ? t(canSearch ? 'moreChoices' : 'moreValues', { count: unlisted() })
              : t('noMatches')
        }}
      </div>
    </div>
  </div>
</template>
