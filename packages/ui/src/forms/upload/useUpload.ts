import { nextTick, shallowRef, toRaw, watch } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import type { Rule } from '../form/types.ts'
import { formatSize, isAccepted, type UploadedFile, type Uploader } from './files.ts'
import { onRetarget } from './onRetarget.ts'
import { isActive, useTransfers } from './useTransfers.ts'

interface UploadProps {
  multiple?: boolean
  accept?: string
  maxSize?: number
  maxItems?: number
  upload?: Uploader
}

const sameFile = (a: UploadedFile, b: File) =>
  a instanceof File && a.name === b.name && a.size === b.size && a.lastModified === b.lastModified

export function useUpload(field: FieldState<unknown>, props: UploadProps) {
  const refusals = shallowRef<string[]>([])
  /** The order in which files were chosen, which is not the one in which they arrive. */
  const turns = new WeakMap<object, number>()
  const files = () => [field.value || []].flat().map((file) => toRaw(file)) as UploadedFile[]
  const store = (added: UploadedFile[]) => field.choose(props.multiple ? [...files(), ...added] : added[0])
  const queue = useTransfers(
    () => props.upload!,
    async (file, turn) => {
      turns.set(file, turn)
      const later = files().findIndex((other) => (turns.get(other) ?? -1) > turn)
      if (props.multiple && later >= 0) field.choose(files().toSpliced(later, 0, file))
      else store([file])
      await nextTick()
    },
  )

  useFormDataEntries(field, files)
  // Only the user can tell whether a file on its way also belongs to the new place.
  onRetarget(field, queue.cancelAll)

  function findRefusal(file: File, taken: number) {
    const { name } = file
    const { accept, maxSize = Infinity, maxItems = Infinity } = props
    const count = props.multiple ? maxItems : 1
    if (!isAccepted(file, accept)) return field.t('fileType', { name, accept: accept! })
    if (file.size > maxSize)
      return field.t('fileSize', { name, size: formatSize(maxSize, field.config.locale) })
    return taken >= count ? field.t('fileCount', { name, count }) : undefined
  }

  function add(offered: Iterable<File>) {
    if (field.locked) return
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

  field.isWorking = () => queue.transfers.length > 0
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
