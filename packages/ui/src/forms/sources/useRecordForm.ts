import { keyOfRecord } from '@strapvue/data/keys.ts'
import type { RecordKey, Row } from '@strapvue/data/source.ts'
import {
  computed,
  getCurrentInstance,
  inject,
  nextTick,
  onActivated,
  onDeactivated,
  shallowRef,
  useTemplateRef,
  watch,
} from 'vue'
import { keptPanelKey } from '../../foundation/vue/kept-panel.ts'
import { useConfirm } from '../../overlays/useConfirm.ts'
import { useToast } from '../../overlays/useToast.ts'
import type { FormState } from '../form/engine/form-state.ts'
import { overlap, type Path } from '../form/model/row-changes.ts'
import { useAllFormMessages } from '../form/useAllFormMessages.ts'
import type { RecordFormProps } from './record-form-types.ts'
import { recordMessages } from './record-messages.ts'
import { isBeingRemoved, removeLater } from './undoable-removal.ts'
import { useRecord } from './useRecord.ts'
import { useSaveErrors } from './useSaveErrors.ts'

interface Listeners {
  loaded(record: Row): void
  saved(record: Row, context: { isNew: boolean }): void
  removed(key: RecordKey): void
  keyChanged(key: RecordKey | null): void
  error(error: unknown): void
}

/** Saving, deleting and changing the record, for the `ValidateForm` that has the ref `form`. */
export function useRecordForm(props: RecordFormProps<Row>, on: Listeners) {
  const [t, formText, toast, confirm, errorsOf] = [
    recordMessages(),
    useAllFormMessages(),
    useToast(),
    useConfirm(),
    useSaveErrors(),
  ]
  const exposed = useTemplateRef<{ form: FormState; $el: Element }>('form')
  const form = () => exposed.value?.form
  /** Text in the focused input may not have reached the draft yet. */
  let typedIn: Element | undefined

  function quietly(change: (isHeld: (path: Path) => boolean) => void) {
    const wasDirty = form()?.dirty
    const held = form()?.fields.find(({ element }) => element && element === typedIn)?.name
    change((path) => !!held && overlap(held.split('.'), path))
    if (!wasDirty) form()?.markClean()
  }

  const record = useRecord({ props, quietly, onLoaded: on.loaded, onError: on.error })
  const { shown, edit, permissions } = record
  const isNew = () => shown.value.key === undefined
  const isHidden = () => !isNew() && isBeingRemoved(shown.value.source, shown.value.key)
  const isGone = computed(() => record.isGone.value || isHidden())
  /** Work on a record that has gone stays on screen, to be copied from. */
  const state = computed(() => {
    if ((isHidden() && record.isOwnRemoval.value) || (isGone.value && !form()?.dirty)) return 'missing'
    return edit.value ? 'ready' : record.failure.value ? 'failed' : 'loading'
  })

  watch(isGone, () => form()?.setError('', undefined))

  /** The form may have gone, or gone out of sight, while the save was under way. */
  function refuse(errors: object, saving: unknown) {
    const own = edit.value === saving ? exposed.value : undefined
    own?.form.setErrors(errors)
    if (!own || !isActive.value || own.$el.checkVisibility?.() === false)
      toast.error(Object.values(errors).flat().join(' '))
  }

  async function save(output: unknown) {
    const [saving, wasNew, { source }] = [edit.value, isNew(), shown.value]
    // It could still be stored, only to be deleted a moment later.
    if (isHidden()) return refuse({ '': t('recordGone') }, saving)
    let stored
    try {
      stored = await record.save(output)
    } catch (error) {
      const { errors, isRefusal } = errorsOf(error)
      if (!isRefusal) on.error(error)
      return refuse(errors, saving)
    }
    if (!stored) return refuse({ '': t('conflict') }, saving)
    const { savedMessage = t('saved') } = props
    if (savedMessage) toast.success(savedMessage)
    if (edit.value === saving && props.recordKey == null) on.keyChanged(keyOfRecord(source, stored))
    on.saved(stored, { isNew: wasNew })
  }

  async function remove() {
    const { source, key } = shown.value
    if (key === undefined) return
    const wait = props.undoDelete
    const question = { title: t('deleteTitle'), message: t('deleteMessage'), confirmLabel: t('delete') }
    // What was typed must not stand in the way of leaving, nor keep a deleted record on screen.
    const action = () =>
      record.removeNow(source, key).then(() => shown.value.key === key && form()?.discard())
    if (wait) {
      record.isOwnRemoval.value = true
      const onRemoved = () => record.noteRemoved(source, key)
      removeLater({
        source,
        keys: [key],
        wait,
        message: t('deleted'),
        toast,
        t,
        onError: on.error,
        onRemoved,
      })
    } else if (await confirm({ ...question, color: 'danger', action })) toast.success(t('deleted'))
    else return
    await nextTick()
    on.removed(key)
  }

  const globals = getCurrentInstance()!.appContext.config.globalProperties as { $route?: { path: string } }
  const panel = inject(keptPanelKey, undefined)
  const ownPath = () => (panel?.route() ?? globals.$route)?.path
  let path = ownPath()
  let question: Promise<boolean> | undefined

  const isActive = shallowRef(true)
  let wasAway = false
  onActivated(() => {
    isActive.value = true
    // A cached page for new records must not come back as the editor of the last one that it made.
    if (wasAway && props.recordKey == null && !isNew() && !form()?.hasUnsentWork()) void record.open()
  })
  onDeactivated(async () => {
    isActive.value = false
    await nextTick()
    wasAway = path !== ownPath()
  })

  let isChangeDue = false
  /** Whether the router took the key away from the hidden form, whose draft the user has thus given up. */
  let isLeft = false

  watch(isActive, () => isChangeDue && followProps())
  watch([() => props.source, () => props.recordKey], followProps)

  async function followProps() {
    // A page that KeepAlive puts away gets the next page's route, and only then learns that it is hidden.
    await nextTick()
    isChangeDue = !isActive.value
    if (isChangeDue) return void (isLeft ||= path !== ownPath() && record.isOutdated())
    // The router has asked already, if it brought the change.
    const wasAsked = path !== (path = ownPath())
    if (isLeft) {
      isLeft = false
      return record.open()
    }
    if (!record.isOutdated()) return
    if (props.confirmLeave && !wasAsked && form()?.hasUnsentWork()) {
      const texts = { title: formText('leaveTitle'), message: formText('leaveMessage') }
      const agrees = await (question ??= confirm({
        ...texts,
        confirmLabel: formText('leave'),
        cancelLabel: formText('stay'),
        color: 'danger',
      }))
      question = undefined
      if (!agrees) return on.keyChanged(shown.value.key ?? null)
    }
    if (record.isOutdated()) await record.open()
  }

  return {
    ...record,
    t,
    state,
    isGone,
    form,
    isNew,
    save,
    remove,
    canSave: () => !props.readonly && permissions.has(isNew() ? 'create' : 'update'),
    canRemove: () => props.removable && !props.readonly && !isNew() && permissions.has('remove'),
    listeners: {
      input: ({ target }: Event) => (typedIn = target as Element),
      focusout: () => (typedIn = undefined),
    },
  }
}
