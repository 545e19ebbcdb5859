<script setup lang="ts">
import { ref, useId, watch } from 'vue'

const { value, accept } = defineProps<{
  value: string
  label: string
  /** Shown below the box when text is refused. */
  hint: string
  /** Acts on typed text, and tells whether it made sense. */
  accept: (text: string) => boolean
  disabled?: boolean
  numeric?: boolean
}>()

const hintId = useId()
const draft = ref<string>()
const refused = ref(false)

function reset() {
  draft.value = undefined
  refused.value = false
}
watch(() => value, reset)

function onInput(event: Event) {
  draft.value = (event.target as HTMLInputElement).value
  refused.value = false
}

function commit() {
  if (draft.value === undefined) return
  if (accept(draft.value)) reset()
  else refused.value = true
}

function onKeydown(event: KeyboardEvent) {
  if (event.isComposing) return
  if (event.key === 'Enter') commit()
  else if (event.key === 'Escape' && draft.value !== undefined) reset()
  else return
  event.preventDefault()
  event.stopPropagation()
}

function onBlur() {
  commit()
  reset()
}
</script>

<template>
  <span class="sv-pdf-entry">
    <input
      :class="['form-control form-control-sm', refused && 'is-invalid']"
      :value="draft ?? value"
      :disabled
      :inputmode="numeric ? 'numeric' : undefined"
      autocomplete="off"
      enterkeyhint="go"
      :aria-label="label"
      :aria-invalid="refused || undefined"
      :aria-describedby="refused ? hintId : undefined"
      @focus="($event.target as HTMLInputElement).select()"
      @input="onInput"
      @keydown="onKeydown"
      @blur="onBlur"
    />
    <span v-if="refused" :id="hintId" class="invalid-tooltip" role="alert">{{ hint }}</span>
  </span>
</template>
