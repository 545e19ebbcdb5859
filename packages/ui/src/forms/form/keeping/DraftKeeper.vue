<script setup lang="ts">
import Button from '../../../general/button/Button.vue'
import { dateFormat } from '../../input/intl-cache.ts'
import type { FormState } from '../engine/form-state.ts'
import type { DraftOptions } from '../types.ts'
import { useDraft } from './useDraft.ts'
import { useAllFormMessages } from '../useAllFormMessages.ts'

const { form, options } = defineProps<{ form: FormState; options: DraftOptions }>()

const { config } = form
const t = useAllFormMessages(config)
const { offer, lockedOut, outdated, hasFailed, restore, drop } = useDraft(form, options)
const timeOf = (savedAt: number) =>
  dateFormat(config.locale, { dateStyle: 'medium', timeStyle: 'short', timeZone: config.timeZone }).format(
    savedAt,
  )

/** Locked fields take nothing, and a running save would pass what is restored off as saved. */
const isLocked = () => form.submitting || form.settings.disabled || form.settings.readonly

/** The buttons go away with the offer. */
function answer(action: () => unknown) {
  form.fields.find((field) => field.edits && !field.locked)?.focus()
  action()
}
</script>

<template>
  <div v-if="offer" class="alert alert-info sv-draft-offer" role="status">
    <span>{{ t('draftFound', { time: timeOf(offer.savedAt) }) }}</span>
    <strong v-if="outdated.length">{{ t('draftReplaces', { labels: outdated.join(', ') }) }}</strong>
    <span v-if="lockedOut.length">{{ t('draftLocked', { labels: lockedOut.join(', ') }) }}</span>
    <Button size="sm" :disabled="isLocked()" @click="answer(restore)">{{ t('restoreDraft') }}</Button>
    <Button size="sm" color="secondary" variant="outline" @click="answer(drop)">{{
      t('discardDraft')
    }}</Button>
  </div>
  <div v-else-if="hasFailed" class="alert alert-warning" role="status">{{ t('draftFailed') }}</div>
</template>
