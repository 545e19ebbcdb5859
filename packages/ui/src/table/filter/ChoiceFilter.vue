<script setup lang="ts">
import { foldText, type QueryValue } from '@strapvue/query'
import { computed, ref } from 'vue'
import InputText from '../../forms/input/InputText.vue'
import type { Option } from '../../forms/select/options.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const SEARCH_FROM = 10
const MAX_LISTED = 200

const { options } = defineProps<{ options: readonly Option[] }>()
const values = defineModel<QueryValue[]>({ required: true })

const t = useAllTableMessages()
const search = ref<string | null>(null)
const matching = computed(() => {
  const wanted = foldText(search.value ?? '')
  return options.filter(({ label }) => foldText(label).includes(wanted))
})
const isChosen = ({ value }: Option) => values.value.includes(value as QueryValue)

function toggle(option: Option) {
  const others = values.value.filter((value) => value !== option.value)
  values.value = isChosen(option) ? others : [...others, option.value as QueryValue]
}
</script>

<template>
  <InputText
    v-if="options.length > SEARCH_FROM"
    v-model="search"
    type="search"
    size="sm"
    :placeholder="t('search')"
    :aria-label="t('search')"
  />
  <div class="sv-table-choices">
    <label
      v-for="option in matching.slice(0, MAX_LISTED)"
      :key="`${typeof option.value} ${option.value}`"
      class="sv-table-choice"
    >
      <input
        type="checkbox"
        class="form-check-input"
        :checked="isChosen(option)"
        @change.stop="toggle(option)"
      />
      {{ option.label }}
    </label>
    <div v-if="matching.length > MAX_LISTED" class="sv-table-choice text-body-secondary">
      {{ t('moreChoices', { count: matching.length - MAX_LISTED }) }}
    </div>
  </div>
</template>
