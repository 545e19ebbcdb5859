import { nextTick, onBeforeUnmount, shallowRef, toRaw, watch } from 'vue'
import { useAllFormMessages } from '../form/useAllFormMessages.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { isFormsOwn } from '../form/fields/form-context.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import type { Rule } from '../form/types.ts'
import { formatSize, isAccepted, type UploadedFile, type Uploader } from './files.ts'
import { keepOffPage, takeBack, trackPlace } from './off-page.ts'
import { onRetarget } from '../form/fields/retarget.ts'
import { isActive, type Queue, useTransfers } from './useTransfers.ts'

interface UploadProps {
  multiple?: boolean
  accept?: string
  maxSize?: number
  maxItems?: number
  upload?: Uploader
}

const sameFile = (a: UploadedFile, b: File) =>
  a instanceof File && a.name === b.name && a.size === b.size && a.lastModified === b.lastModified

/** Ties a queue to the field that its files go to. */
function connect(field: FieldState<unknown>, props: UploadProps, queue: Queue) {
  const { turns } = queue
  const files = () => [field.value || []].flat().map((file) => toRaw(file)) as UploadedFile[]
  const store = (added: UploadedFile[]) => field.choose(props.multiple ? [...files(), ...added] : added[0])
  queue.handTo({
    uploader: () => props.upload!,
    async onSent(file, turn) {
      turns.set(file, turn)
      const later = files().findIndex((other) => (turns.get(other) ?? -1) > turn)
      if (props.multiple && later >= 0) field.choose(files().toSpliced(later, 0, file))
      else store([file])
      await nextTick()
    },
  })
  // Only the user can tell whether a file on its way also belongs to the new place.
  const checkTarget = onRetarget(field, queue.cancelAll)
  field.isWorking = () => queue.transfers.length > 0
  field.onReset = queue.clear

  /** A submit waits for files on their way, and does not go without one that failed. */
  const transfersDone: Rule = (_, { t, signal }) => {
    const broken = queue.transfers.find((transfer) => !isActive(transfer))
    // A locked field has no buttons with which to put that right.
    if (broken && !field.isExempt) return t('uploadIncomplete', { name: broken.file.name })
    if (!queue.transfers.some(isActive)) return undefined
    return new Promise((resolve) => {
      const stop = watch(
        () => queue.transfers.some(isActive),
        () => resolve(undefined),
        { once: true },
      )
      signal.addEventListener('abort', () => stop())
    })
  }

  return { files, store, transfersDone, checkTarget }
}

export function useUpload(field: FieldState<unknown>, props: UploadProps) {
  const t = useAllFormMessages(field.config)
  const refusals = shallowRef<string[]>([])
  const queue = takeBack(field) ?? useTransfers()
  const { files, store, transfersDone, checkTarget } = connect(field, props, queue)
  useFormDataEntries(field, files)

  // Noted ahead, because by the time that the input goes its name may stand for another row.
  let locate: () => string | undefined
  watch([() => queue.transfers.length, () => field.name], () => (locate = trackPlace(field)), {
    immediate: true,
    flush: 'post',
  })

  onBeforeUnmount(() => {
    const { form } = field
    if (!queue.transfers.length || !form || !isFormsOwn(form, field) || locate() === undefined)
      return queue.clear()
    checkTarget()
    // An input that has gone cannot reach its `v-model`.
    if (!field.isInModel) queue.cancelAll()
    keepOffPage(field, queue, locate, (standIn) => connect(standIn, props, queue).transfersDone)
  })

  function findRefusal(file: File, taken: number) {
    const { name } = file
    const { accept, maxSize = Infinity, maxItems = Infinity } = props
    const count = props.multiple ? maxItems : 1
    if (!isAccepted(file, accept)) return t('fileType', { name, accept: accept! })
    if (file.size > maxSize) return t('fileSize', { name, size: formatSize(maxSize, field.config.locale) })
    return taken >= count ? t('fileCount', { name, count }) : undefined
  }

  function add(offered: Iterable<File>) {
    // A `<fieldset>` disables the input, but not the drop area.
    if (field.locked || field.element?.closest('fieldset:disabled')) return
    const present = props.multiple ? [...files(), ...queue.transfers.map(({ file }) => file)] : []
    const accepted: File[] = []
    const refused: string[] = []
    for (const file of offered) {
      if (present.some((other) => sameFile(other, file))) continue
      const refusal = findRefusal(file, present.length + accepted.length)
      if (refusal) refused.push(refusal)
      else accepted.push(file)
    }
    refusals.value = refused
    if (!accepted.length) return
    if (!props.upload) return store(accepted)
    if (!props.multiple) queue.clear()
    accepted.forEach(queue.add)
  }

  field.onReset = () => {
    queue.clear()
    refusals.value = []
  }

  return {
    queue,
    refusals,
    files,
    add,
    transfersDone,
    remove(index: number) {
      refusals.value = []
      field.choose(props.multiple ? files().toSpliced(index, 1) : null)
    },
  }
}
