import { refreshSource } from '@strapvue/data/changes.ts'
import { keyOfRecord } from '@strapvue/data/keys.ts'
import { onScopeDispose, provide, reactive, toRaw, useTemplateRef } from 'vue'
import { mergesOutputKey } from '../../forms/form/checks/dropped-edits.ts'
import { hasMessage } from '../../forms/form/checks/read-server-errors.ts'
import { useErrorReader } from '../../forms/form/checks/useErrorReader.ts'
import { readKeys } from '../../forms/form/model/path.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import type { Form } from '../../forms/form/types.ts'
import { createRecordEdit } from '../../forms/sources/record-edit.ts'
import { recordMessages } from '../../forms/sources/record-messages.ts'
import { useWhileShown } from '../../overlays/layer/useWhileShown.ts'
import { useToast } from '../../overlays/useToast.ts'
import type { Column } from '../columns/resolve-column.ts'
import { valueWriter } from '../columns/value-text.ts'
import { useTable } from '../context.ts'
import type { Row } from '../inputs.ts'
import { currentRows, heldRows } from '../rows/current-rows.ts'
import { refuseSharedKeys } from '../rows/shared-keys.ts'
import { reasonOf } from '../useTableMessages.ts'
import { createRowCopies } from './accessor-fields.ts'
import { refuseFailedResponse } from '../../foundation/dom/failed-response.ts'
import { changedPaths, copyPaths, mergeEdit, overlap, type Path } from '../../forms/form/model/row-changes.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

interface DraftOptions {
  row: Row
  isNew?: boolean
  /** The app gave a row that the table does not have, so that not finding it means nothing. */
  isForeign?: boolean
}

/** A copy of a row to edit in the `ValidateForm` that has the ref `form`, so that the row itself changes only by saving. */
export function useRowDraft({ row, isNew, isForeign }: DraftOptions) {
  provide(mergesOutputKey, true)
  const { props, config, columns, rows, editing, link } = useTable()
  const t = useAllTableMessages()
  const readErrors = useErrorReader()
  const toast = useToast()
  const form = useTemplateRef<Pick<Form, 'setErrors' | 'submit'> & { $el: Partial<Element> }>('form')
  let isOnPage = false
  useWhileShown(() => {
    isOnPage = true
    return () => (isOnPage = false)
  })
  const copies = createRowCopies(row, () => columns.all.value.map(({ field }) => field))
  const { base, copyOf } = copies
  const draft = reactive(copies.draft)
  // Noted now, as a lock may also come from new columns, or from state outside the row.
  const editable = new Set(
    columns.all.value.filter((column) => column.isEditable(base)).map(({ field }) => field),
  )
  const source = link.value?.sourceToSaveTo()
  const texts = recordMessages()
  const fields = () => props.columns
  const record =
    source && createRecordEdit({ source, fields, draft, stored: isNew ? undefined : base, t: texts })
  onScopeDispose(() => record?.isInDoubt() && refreshSource(source!))
  const columnsAt = (path: Path) => columns.all.value.filter(({ field }) => overlap(field.split('.'), path))

  function describeConflict(path: Path, current: Row) {
    const [column] = columnsAt(path)
    const field = path.join('.')
    const context = { locale: config.locale, timeZone: config.timeZone, yes: t('yes'), no: t('no') }
    const value = column ? column.textIn(current) : valueWriter({ field }, context)(readKeys(current, path))
    return t('changedMeanwhile', {
      field: column?.label ?? labelFromPath(field),
      value: value || t('blank'),
    })
  }

  /** What the schema says of the whole row, now that it holds other people's changes too. */
  async function schemaRefusal(output: Row, current: Row) {
    const { row: merged, hasMoved } = mergeEdit({ base, draft, output }, copyOf(current))
    if (!hasMoved || !props.schema) return undefined
    const { validate } = toRaw(props.schema)['~standard']
    const messagesOf = async (value: unknown) => (await validate(value)).issues?.map(({ message }) => message)
    const [now, before] = [await messagesOf(merged), await messagesOf(snapshot(draft))]
    // The form has passed the draft, so what the schema says of that is about its blanks.
    const message = now?.find((text) => !before?.includes(text))
    return message && `${t('rowChanged')} ${message}`
  }

  /** Gives the reason if the row could not be stored. */
  async function update(output: Row): Promise<string | undefined> {
    const key = rows.keyOf(base)
    refuseSharedKeys(props, rows, [key])
    const found = (await currentRows(rows, [key])).get(key) ?? (isForeign ? row : undefined)
    const wasHeld = heldRows(rows, [key]).has(key)
    const refusal = found && (await schemaRefusal(output, found))
    // From here to the call of `save` nothing is awaited, so the row cannot change in between.
    const current = wasHeld ? heldRows(rows, [key]).get(key) : found
    if (!current) return t('rowGone')
    const { row: merged, edited, conflicts } = mergeEdit({ base, draft, output }, copyOf(current))
    const fieldsOf = copies.traceWrites()
    const changed = edited.flatMap(fieldsOf)
    const isLocked = (column: Column) => editable.has(column.field) && !column.isEditable(current)
    if (!editing.canEdit(current) || [...edited, ...changed].flatMap(columnsAt).some(isLocked))
      return t('rowLocked')
    if (conflicts.length) {
      // The user has now been shown these values, so the next save may replace them.
      copyPaths(current, base, conflicts)
      return [
        ...new Set(conflicts.flatMap(fieldsOf).map((path) => describeConflict(path, current))),
        t('saveAgain'),
      ].join(' ')
    }
    if (refusal) return refusal
    const changes = Object.fromEntries(changed.map(([name]) => [name!, snapshot(merged[name!])]))
    await refuseFailedResponse(
      await props.save!(merged, { isNew: false, previous: current, changes }),
      texts('signedOut'),
    )
    // Until the reload answers, a saved row shows its old values, and an edit of those would undo the save.
    const sighting = rows.seen.get(key)
    if (sighting) sighting.row = merged
    return undefined
  }

  async function create(output: Row): Promise<undefined> {
    const created = snapshot({ ...draft, ...output })
    await refuseFailedResponse(
      await props.save!(created, { isNew: true, previous: undefined, changes: snapshot(created) }),
      texts('signedOut'),
    )
  }

  /** The source finds conflicts itself, against what it stores. */
  async function saveToSource(output: Row): Promise<string | undefined> {
    const [current] = props.canEdit && !isNew ? await source!.get([keyOfRecord(source!, base)]) : []
    if (current && !editing.canEdit(current)) return t('rowLocked')
    const stored = await record!.save(output)
    if (!stored) return texts('conflict')
    const sighting = rows.seen.get(rows.keyOf(stored))
    if (sighting) sighting.row = stored
    return undefined
  }

  /** The editor, or the whole table, may have gone, or gone out of sight, while the save was under way. */
  function refuse(errors: Parameters<Form['setErrors']>[0]) {
    form.value?.setErrors(errors)
    if (form.value && isOnPage && form.value.$el.checkVisibility?.() !== false) return
    const [first] = columns.shown.value
    toast.error(Object.values(errors).flat().join(' '), {
      title: isNew || !first ? undefined : t('editRow', { row: first.textIn(row) }),
    })
  }

  /** Tells whether it worked. If not, the reason is in the form and what was typed stays. */
  async function save(output: unknown): Promise<boolean> {
    try {
      const refusal = await (record ? saveToSource : isNew ? create : update)(output as Row)
      if (refusal) refuse({ '': refusal })
      else rows.reload()
      return !refusal
    } catch (error) {
      const errors = readErrors(error)
      refuse(errors && hasMessage(errors) ? errors : { '': `${t('saveFailed')} ${reasonOf(error)}`.trim() })
      return false
    }
  }

  return {
    draft,
    form,
    record,
    save,
    isChanged: () => (record ? record.isChanged() : changedPaths(base, draft).length > 0),
  }
}
