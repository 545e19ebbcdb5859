import { watch } from 'vue'
import type { FieldState } from './field-state.ts'
import { anyRow, getPath, parentPath } from '../model/path.ts'
import { identityOf } from '../model/track-rows.ts'
import { sameData } from '../model/values.ts'

/** Calls back when a field comes to stand for another value: under another name, or in another record. The result checks at once. */
export function onRetarget(field: FieldState<unknown>, action: () => void): () => void {
  /** A row's record is the row, and a FieldArray keeps each input with its own. */
  function record() {
    const [name, form] = [field.name ?? '', field.form]
    if (anyRow(name) !== name) return identityOf(field.looseRow)
    return parentPath(name) ? identityOf(getPath(form?.model, parentPath(name))) : undefined
  }

  const read = () => [field.name ?? '', record()] as const
  let last = read()
  function check() {
    const [nameBefore, before] = last
    const [name, now] = (last = read())
    // A record that was missing has only been created, and an equal copy in the same place is the same record.
    const isSameRecord = now === before || (name === nameBefore && (!before || sameData(now, before)))
    if (!isSameRecord || anyRow(name) !== anyRow(nameBefore)) action()
  }

  // After the render, when a moved row has its new name.
  watch(read, check, { flush: 'post' })
  return check
}
