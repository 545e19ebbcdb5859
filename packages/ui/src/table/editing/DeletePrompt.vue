<script setup lang="ts">
import type { DataSource } from '@strapvue/data/source.ts'
import { onMounted } from 'vue'
import { recordMessages } from '../../forms/sources/record-messages.ts'
import { removeLater } from '../../forms/sources/undoable-removal.ts'
import { useConfirm } from '../../overlays/useConfirm.ts'
import { useToast } from '../../overlays/useToast.ts'
import { useTable } from '../context.ts'
import type { RowKey } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'
import { createRemoval } from './removal.ts'
import type { Removal } from './useEditing.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const PATIENCE = 400

const { request } = defineProps<{ request: Removal }>()

const table = useTable()
const { props, editing, reportError } = table
const t = useAllTableMessages()
const recordText = recordMessages()
const confirm = useConfirm()
const toast = useToast()
const asked = [...new Set(request.keys)]
const keys = editing.batch.value?.dropNew(asked) ?? asked
const removal = createRemoval(table, { ...request, keys }, recordText('signedOut'))

/** Adds how many of the rows that the user picked are not among `count`. */
function withSpared(text: string, count: number) {
  const spared = keys.length - count
  return spared ? `${text} ${t('spared', { count: spared })}` : text
}

/** The question has closed by now, and no other delete starts until this one ends. */
async function withNotice<T>(work: Promise<T>): Promise<T> {
  let close: (() => void) | undefined
  const timer = setTimeout(() => (close = toast.show({ message: t('deleting'), duration: 0 })), PATIENCE)
  try {
    return await work
  } finally {
    clearTimeout(timer)
    close?.()
  }
}

async function removeUndoably(source: DataSource, candidates: RowKey[], wait: true | number) {
  const { length } = await removal.run(candidates, (going) => {
    const message = withSpared(t('deleted', { count: going.length }), going.length)
    removeLater({ source, keys: going, wait, message, toast, t: recordText, onError: reportError })
  })
  if (!length) toast.warning(t('deleteRefused'))
}

async function askAndRemove() {
  const candidates = removal.candidates()
  const count = candidates.length
  if (!count) return toast.warning(t('deleteRefused'))
  const source = table.link.value?.sourceToRemoveFrom()
  if (source && props.undoDelete) return removeUndoably(source, candidates, props.undoDelete)
  const { deleteTitle = t('deleteTitle', { count }) } = props
  const question = {
    title: typeof deleteTitle === 'function' ? deleteTitle(count) : deleteTitle,
    message: withSpared(t('deleteMessage'), count),
    confirmLabel: t('delete'),
  }
  if (!(await confirm({ ...question, color: 'danger' }))) return undefined
  const { length } = await withNotice(removal.run(candidates))
  if (!length) return toast.warning(t('deleteRefused'))
  if (length === keys.length) return toast.success(t('deleted', { count: length }))
  return toast.warning(withSpared('', length).trim(), { title: t('deleted', { count: length }) })
}

onMounted(async () => {
  try {
    if (keys.length || !asked.length) await askAndRemove()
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
