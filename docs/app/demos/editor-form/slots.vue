<script setup lang="ts">
import { EditorForm, type EditorItem, Slider } from 'strapvue'
import { reactive } from 'vue'

const review = reactive({ title: '', score: 7, colour: '#0d6efd' })
const items: EditorItem<typeof review>[] = [
  { field: 'title', cols: 12 },
  { field: 'score' },
  { field: 'colour' },
]
</script>

<template>
  <EditorForm :model="review" :items="items">
    <template #field-score="{ fieldProps }"><Slider v-bind="fieldProps" :max="10" /></template>
    <template #editor-colour="{ value, setValue, controlProps }">
      <input
        v-bind="controlProps"
        type="color"
        class="form-control form-control-color"
        :value="value"
        @input="setValue(($event.target as HTMLInputElement).value)"
      />
    </template>
  </EditorForm>
</template>
