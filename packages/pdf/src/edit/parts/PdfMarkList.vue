<script setup lang="ts">
import Icon from '@strapvue/ui/general/icon/Icon.vue'
import { computed, ref, watch } from 'vue'
import { labelOf } from '../../page-labels.ts'
import type { PdfReaderController } from '../../types.ts'
import type { Editor } from '../editor.ts'
import { KINDS, nameOf } from '../kinds.ts'
import type { Mark } from '../types.ts'
import { useEditingMessages } from '../useEditingMessages.ts'

const PAGES_AT_ONCE = 20

const { editor, reader } = defineProps<{ editor: Editor; reader: PdfReaderController }>()

const t = useEditingMessages()
const complete = ref(false)
const rows = computed(() =>
  editor.pages.value.flatMap((key, index) => editor.marksOn(key).map((mark) => ({ mark, page: index + 1 }))),
)

watch(
  [editor.open, () => reader.error],
  async ([opened], _, onCleanup) => {
    let wanted = !reader.error || !complete.value
    onCleanup(() => (wanted = false))
    const unread = [...(opened?.file.pages ?? [])]
    while (wanted && unread.length)
      await Promise.allSettled(unread.splice(0, PAGES_AT_ONCE).map(opened!.file.read))
    if (wanted) complete.value = true
  },
  { immediate: true },
)

function show({ id, rect }: Mark, page: number) {
  editor.open.value?.session.view.goTo(page, [page - 1, { name: 'XYZ' }, rect[0] - 40, rect[3] + 40, null])
  editor.select(id)
}
</script>

<template>
  <p v-if="!rows.length" class="sv-pdf-nothing">{{ t(complete ? 'noMarks' : 'searching') }}</p>
  <ul v-else class="sv-pdf-list">
    <li v-for="{ mark, page } in rows" :key="mark.id">
      <button
        type="button"
        class="sv-pdf-row sv-pdf-mark-row sv-focusable"
        :aria-current="mark.id === editor.selected.value"
        @click="show(mark, page)"
      >
        <Icon :svg="KINDS[mark.kind].icon" /> <bdi>{{ nameOf(mark, t) }}</bdi>
        <small>{{ t('pageNamed', { page: labelOf(reader, page) }) }}</small>
      </button>
    </li>
  </ul>
</template>
