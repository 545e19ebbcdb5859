<script setup lang="ts">
import { Button, Upload, type UploadedFile, type Uploader, ValidateForm } from 'strapvue'
import { reactive } from 'vue'

const claim = reactive<{ files: UploadedFile[] }>({ files: [{ name: 'contract.pdf', size: 184_000 }] })

// Stands in for uploadTo('/api/files').
const pretendToSend: Uploader = async (_file, { signal, onProgress }) => {
  for (let part = 1; part <= 20 && !signal.aborted; part++) {
    await new Promise((resolve) => setTimeout(resolve, 150))
    onProgress(part / 20)
  }
}
</script>

<template>
  <ValidateForm :model="claim">
    <Upload name="files" label="Attachments" multiple required :upload="pretendToSend" />
    <Button type="submit">Save</Button>
  </ValidateForm>
</template>
