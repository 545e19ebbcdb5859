import { toRaw, watch } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { anyRow, getPath, parentPath } from '../form/model/path.ts'
import { sameData } from '../form/model/values.ts'
import { originalOf } from '../form/model/write-path.ts'

const identityOf = (value: unknown) =>
  value && typeof value === 'object' ? originalOf(toRaw(value)) : undefined

/** Calls back when a field comes to stand for another value: under another name, or in another record. */
export function onRetarget(field: FieldState<unknown>, action: () => void): void {
  /** A row's record is the row, and a FieldArray keeps each input with its own. */
  function record() {
    const { name = '', form } = field
    if (anyRow(name) !== name) return identityOf(field.looseRow)
    return parentPath(name) ? identityOf(getPath(form?.model, parentPath(name))) : undefined
  }

  watch(
    [() => field.name ?? '', record],
    ([name, now], [nameBefore, before]) => {
      // A record that was missing has only been created, and an equal copy in the same place is the same record.
      const isSameRecord = now === before || (name === nameBefore && (!before || sameData(now, before)))
      if (!isSameRecord || anyRow(name) !== anyRow(nameBefore)) action()
    },
    // After the render, when a moved row has its new name.
    { flush: 'post' },
  )
}
