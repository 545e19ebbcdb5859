<!-- Files, chosen or dropped, and either kept for the submit or sent at once. -->
<script
  setup
  lang="ts"
  generic="T extends UploadedFile | string = UploadedFile, Multiple extends boolean = false"
>
import retryIcon from 'bootstrap-icons/icons/arrow-clockwise.svg?raw'
import uploadIcon from 'bootstrap-icons/icons/cloud-arrow-up.svg?raw'
import removeIcon from 'bootstrap-icons/icons/trash3.svg?raw'
import cancelIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { shallowRef } from 'vue'
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { useAllFormMessages } from '../form/useAllFormMessages.ts'
import { drawIcon, entryButton } from '../input/box-parts.ts'
import type { SelectValue } from '../select/options.ts'
import { describeFile, formatSize, isSafeLink, type UploadedFile, type Uploader } from './files.ts'
import { UnexpectedPageError } from './upload-reply.ts'
import { isActive, type Transfer } from './useTransfers.ts'
import { useUpload } from './useUpload.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  FieldProps<SelectValue<T, Multiple>> & {
    /** The file or `null`; with `multiple`, a list. They are `File`s, or with `upload` the records of sent files. A stored file may be just its address. */
    modelValue?: T | T[] | null
    /** Allows several files. */
    multiple?: Multiple & boolean
    /** Allowed extensions and media types, such as `.pdf,image/*`. It also holds for dropped files. */
    accept?: string
    /** Largest file, in bytes. */
    maxSize?: number
    /** Most files, with `multiple`. */
    maxItems?: number
    /** Sends each file as soon as it is added; `uploadTo(url)` makes one. A submit waits for it. */
    upload?: Uploader<T>
  }
>()

const emit = defineEmits<{
  /** A file was added or removed. With `upload`, a file is added once it has arrived. */
  'update:modelValue': [value: SelectValue<T, Multiple>]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces the text of the drop area. */
    default?: () => unknown
    /** Replaces the name of a file in the list. */
    file?: (props: { file: T }) => unknown
  }
>()

const field = useFieldState<unknown>(props as FieldState['props'], {
  emit: (event, value) => emit(event, value as SelectValue<T, Multiple>),
  rules: [(value, context): ReturnType<typeof transfersDone> => transfersDone(value, context)],
  holds: 'choice',
  get blank() {
    return props.multiple ? [] : undefined
  },
})
const { queue, refusals, files, add, remove, transfersDone } = useUpload(
  field,
  props as Parameters<typeof useUpload>[1],
)
const t = useAllFormMessages(field.config)
const dragging = shallowRef(false)

function onChange({ target }: Event) {
  const input = target as HTMLInputElement
  add([...input.files!])
  // Lets the same file be chosen again.
  input.value = ''
}

function onDrop({ dataTransfer }: DragEvent) {
  dragging.value = false
  const folders = [...(dataTransfer?.items ?? [])]
    .map((item) => item.webkitGetAsEntry())
    .filter((entry) => entry?.isDirectory)
  add([...(dataTransfer?.files ?? [])].filter(({ name }) => !folders.some((folder) => folder!.name === name)))
}

/** The button goes away with its row, so the focus moves to the input first. */
function rowButton(icon: string, label: string, action: () => void) {
  function onClick() {
    field.focus()
    action()
  }
  return field.locked ? null : entryButton(icon, label, onClick, { tabindex: 0 })
}

function failureOf({ state, error }: Transfer) {
  if (state === 'cancelled') return t('uploadCancelled')
  const reason =
    error instanceof UnexpectedPageError ? t('unexpectedReply') : error instanceof Error && error.message
  return `${t('uploadFailed')} ${reason || ''}`
}

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Waits for uploads, checks the value and shows the result. */
  validate: field.validate,
  /** Adds files from code, such as pasted ones, under the same limits. */
  add,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <component :is="fieldLabel(field)" />
    <div
      class="sv-drop"
      :class="[stateClass(field), `sv-size-${field.size}`, dragging && 'sv-drop-over']"
      @dragover.prevent="dragging = !field.locked"
      @dragleave="dragging = false"
      @drop.prevent="onDrop"
    >
      <input
        type="file"
        title=""
        :accept="accept"
        :multiple="multiple"
        :aria-label="label || $slots.label ? undefined : t(multiple ? 'dropFiles' : 'dropFile')"
        v-bind="{ ...controlAttrs(field), 'aria-required': undefined, disabled: field.locked }"
        @change="onChange"
      />
      <component :is="drawIcon(uploadIcon)" />
      <span><slot>{{ t(multiple ? 'dropFiles' : 'dropFile') }}</slot></span>
    </div>
    <ul v-if="files().length || queue.transfers.length" class="sv-files">
      <li v-for="(file, index) in files().map(describeFile)" :key="index">
        <span class="sv-file-name">
          <slot name="file" :file="files()[index] as T">
            <a v-if="isSafeLink(file.url)" :href="file.url" target="_blank" rel="noopener">{{ file.name }}</a>
            <template v-else>{{ file.name }}</template>
          </slot>
        </span>
        <bdi v-if="file.size != null" class="sv-file-note">{{
          formatSize(file.size, field.config.locale)
        }}</bdi>
        <component :is="rowButton(removeIcon, t('remove', { label: file.name }), () => remove(index))" />
      </li>
      <li v-for="transfer in queue.transfers" :key="`transfer-${transfer.key}`">
        <span class="sv-file-name">{{ transfer.file.name }}</span>
        <template v-if="isActive(transfer)">
          <progress :value="transfer.progress" :aria-label="transfer.file.name" />
          <component
            :is="
              rowButton(cancelIcon, t('cancelUpload', { name: transfer.file.name }), () =>
                queue.cancel(transfer),
              )
            "
          />
        </template>
        <template v-else>
          <span class="sv-file-note sv-file-failed" role="alert">{{ failureOf(transfer) }}</span>
          <component
            :is="
              rowButton(retryIcon, t('retryUpload', { name: transfer.file.name }), () =>
                queue.retry(transfer),
              )
            "
          />
          <component
            :is="
              rowButton(removeIcon, t('remove', { label: transfer.file.name }), () => queue.remove(transfer))
            "
          />
        </template>
      </li>
    </ul>
    <div v-if="refusals.length" role="alert" class="form-text sv-file-failed">
      <div v-for="(refusal, index) in refusals" :key="index">{{ refusal }}</div>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
