<script setup lang="ts">
import type { Row } from '@strapvue/data/source.ts'
import FieldArray from '../../form/components/FieldArray.vue'
import { getPath } from '../../form/model/path.ts'
import type { FieldProps } from '../../form/types.ts'
import type { EditorItem } from '../editor-item.ts'
import EditorField from '../EditorField.vue'

defineOptions({ drawsFields: true })

const { itemsAt, most, memberReferences, ...field } = defineProps<
  FieldProps<unknown> & {
    itemsAt: (row: string) => EditorItem[]
    most?: number
    memberReferences?: EditorItem['memberReferences']
  }
>()

const known = new Map<string, EditorItem[]>()

function withReference(item: EditorItem, row: string): EditorItem {
  const member = memberReferences?.[item.field.slice(row.length + 1)]
  if (!member) return item
  const { filter } = member
  const narrow =
    typeof filter === 'function' ? (model: Row) => filter(getPath(model, row) as never, model) : filter
  return { ...item, reference: { ...member, filter: narrow } }
}

/** Keyed by their place in the row, so that the inputs of a moved row move with it. */
function itemsOf(row: string) {
  if (!known.has(row)) known.set(row, itemsAt(row))
  return known.get(row)!.map((item) => withReference(item, row))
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
