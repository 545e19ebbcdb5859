<script setup lang="ts">
import Button from '@strapvue/ui/general/button/Button.vue'
import Alert from '@strapvue/ui/feedback/Alert.vue'
import Empty from '@strapvue/ui/feedback/Empty.vue'
import Progress from '@strapvue/ui/feedback/Progress.vue'
import faultIcon from 'bootstrap-icons/icons/file-earmark-x.svg?raw'
import fileIcon from 'bootstrap-icons/icons/file-earmark-text.svg?raw'
import { computed, shallowRef } from 'vue'
import { messageKeyOf, type PdfReaderError } from '../error.ts'
import type { PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import PdfPassword from './PdfPassword.vue'

const { reader } = defineProps<{ reader: PdfReaderController }>()
const emit = defineEmits<{
  /** The control that has the focus is about to go. */
  done: []
}>()
defineSlots<{ empty?: () => unknown; error?: (props: { error: PdfReaderError }) => unknown }>()

/** Another try would end the same. */
const FINAL_REASONS: PdfReaderError['reason'][] = ['entries', 'secret', 'content', 'cramped']

const t = usePdfMessages()
const dismissed = shallowRef<PdfReaderError | null>()
const message = computed(() =>
  reader.error ? t(messageKeyOf(reader.error), { detail: reader.error.detail }) : '',
)

function finish(action: () => unknown) {
  emit('done')
  action()
}
</script>

<template>
  <Progress
    v-if="reader.status === 'loading'"
    class="sv-pdf-progress"
    size="sm"
    :value="reader.progress"
    :max="1"
    :label="t('loading')"
  />
  <div v-else-if="reader.status !== 'ready'" class="sv-pdf-cover">
    <PdfPassword
      v-if="reader.status === 'password'"
      :wrong="reader.wrongPassword"
      @answer="finish(() => reader.submitPassword($event))"
    />
    <slot v-else-if="reader.error" name="error" :error="reader.error">
      <Empty role="alert" :icon="faultIcon" :title="t('failed')" :description="message">
        <Button v-if="reader.error.code !== 'unsupported'" variant="outline" @click="finish(reader.retry)">{{
          t('retry')
        }}</Button>
      </Empty>
    </slot>
    <slot v-else name="empty"><Empty :icon="fileIcon" :title="t('noDocument')" /></slot>
  </div>
  <Alert
    v-else-if="reader.printProgress !== null"
    class="sv-pdf-notice"
    color="light"
    icon=""
    :title="t('printing')"
  >
    <Progress :value="reader.printProgress" :max="1" :label="t('printing')" show-progress />
    <template #actions>
      <Button size="sm" variant="outline" color="secondary" @click="finish(reader.cancelPrint)">{{
        t('cancel')
      }}</Button>
    </template>
  </Alert>
  <Alert
    v-else-if="reader.error && reader.error !== dismissed"
    class="sv-pdf-notice sv-pdf-warning"
    color="warning"
    closable
    @close="finish(() => (dismissed = reader.error))"
  >
    {{ message }}
    <template v-if="!FINAL_REASONS.includes(reader.error.reason)" #actions>
      <Button size="sm" variant="outline" color="secondary" @click="finish(reader.retry)">{{
        t('retry')
      }}</Button>
    </template>
  </Alert>
</template>
