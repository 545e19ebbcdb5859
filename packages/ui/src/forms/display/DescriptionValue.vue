<script setup lang="ts">
import type { EditorItem } from '../editor/editor-item.ts'
import { useFieldText } from './useFieldText.ts'

const props = defineProps<{ item: EditorItem; model: Record<string, unknown>; timeZone?: string }>()
defineSlots<{ default: (props: { value: unknown; text: string }) => unknown }>()

const { value, text } = useFieldText(props)
</script>

<template>
  <dd class="sv-description-value"><slot :value :text="text()" /></dd>
</template>
