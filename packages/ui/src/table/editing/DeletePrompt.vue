<script setup lang="ts">
import { onMounted } from 'vue'
import { useConfirm } from '../../overlay/useConfirm.ts'
import { useToast } from '../../overlay/useToast.ts'
import { useTable } from '../context.ts'
import type { RowKey } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'

const { keys } = defineProps<{ keys: RowKey[] }>()

const { editing, reportError, t } = useTable()
const confirm = useConfirm()
const toast = useToast()

async function askAndRemove() {
  const count = keys.length
  if (!count) return toast.warning(t('deleteRefused'))
  const question = {
    title: t('deleteTitle', { count }),
    message: t('deleteMessage'),
    confirmLabel: t('delete'),
  }
  if (!(await confirm({ ...question, color: 'danger' }))) return undefined
  await editing.remove([...keys])
  return toast.success(t('deleted', { count }))
}

onMounted(async () => {
  try {
    await askAndRemove()
  } catch (error) {
    toast.error(`${t('deleteFailed')} ${reasonOf(error)}`.trim())
    reportError(error)
  }
  editing.deleting.value = undefined
})
</script>

<template>
  <span hidden />
</template>
