<script setup lang="ts">
import Button from '@strapvue/ui/general/button/Button.vue'
import Empty from '@strapvue/ui/feedback/Empty.vue'
import lockIcon from 'bootstrap-icons/icons/lock.svg?raw'
import { onMounted, ref, useId, useTemplateRef } from 'vue'
import { usePdfMessages } from '../usePdfMessages.ts'

const { wrong } = defineProps<{ wrong: boolean }>()
const emit = defineEmits<{ answer: [password: string | null] }>()

const t = usePdfMessages()
const input = useTemplateRef('input')
const messageId = useId()
const password = ref('')

// A document that loads late must not take the focus from a field that the user is typing in.
onMounted(() => {
  if (!document.activeElement?.matches('input, textarea, select, [contenteditable]'))
    input.value?.focus({ preventScroll: true })
})
</script>

<template>
  <Empty :icon="lockIcon" :title="t('passwordNeeded')">
    <form
      class="sv-pdf-password"
      @submit.prevent.stop="emit('answer', password)"
      @keydown.esc.prevent.stop="emit('answer', null)"
    >
      <input
        ref="input"
        v-model="password"
        :class="['form-control', wrong && 'is-invalid']"
        type="password"
        autocomplete="off"
        required
        :placeholder="t('password')"
        :aria-label="t('password')"
        :aria-invalid="wrong || undefined"
        :aria-describedby="wrong ? messageId : undefined"
      />
      <div v-if="wrong" :id="messageId" class="invalid-feedback" role="alert">{{ t('wrongPassword') }}</div>
      <Button variant="outline" color="secondary" @click="emit('answer', null)">{{ t('cancel') }}</Button>
      <button class="btn btn-primary">{{ t('open') }}</button>
    </form>
  </Empty>
</template>
