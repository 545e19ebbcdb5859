<script setup lang="ts">
import { Button, Dialog, InputText, ValidateForm } from 'strapvue'
import { reactive, ref } from 'vue'

const open = ref(false)
const saved = ref('Quarterly report')
const draft = reactive({ name: '' })

function edit() {
  draft.name = saved.value
  open.value = true
}

function save() {
  saved.value = draft.name
  open.value = false
}
</script>

<template>
  <Button @click="edit">Rename “{{ saved }}”</Button>
  <Dialog v-model:open="open" title="Rename" size="sm"
    ><ValidateForm :model="draft" @valid-submit="save"
      ><InputText name="name" label="Name" required />
      <Button type="submit">Save</Button></ValidateForm
    ></Dialog
  >
</template>
