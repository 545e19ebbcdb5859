<script setup lang="ts">
import FieldArray from '../../form/components/FieldArray.vue'
import type { FieldProps } from '../../form/types.ts'
import type { EditorItem } from '../editor-item.ts'
import EditorField from '../EditorField.vue'

defineOptions({ drawsFields: true })

const { itemsAt, most, ...field } = defineProps<
  FieldProps<unknown> & { itemsAt: (row: string) => EditorItem[]; most?: number }
>()

const known = new Map<string, EditorItem[]>()

/** Keyed by their place in the row, so that the inputs of a moved row move with it. */
function itemsOf(row: string) {
  if (!known.has(row)) known.set(row, itemsAt(row))
  return known.get(row)!
}
</script>

<template>
  <FieldArray v-slot="{ name: row }" v-bind="field" :max-items="most">
    <div class="sv-editor-grid">
      <EditorField
        v-for="item in itemsOf(row)"
        :key="item.field.slice(row.length)"
        :item="item"
        :readonly="field.readonly"
      />
    </div>
  </FieldArray>
</template>
