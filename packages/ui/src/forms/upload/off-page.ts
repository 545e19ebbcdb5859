// Files whose Upload has left the page while its form stays.
import { effectScope, watch } from 'vue'
import { FieldState } from '../form/fields/field-state.ts'
import { getPath, parentPath } from '../form/model/path.ts'
import { trackRows } from '../form/model/track-rows.ts'
import type { Rule } from '../form/types.ts'
import { isActive, type Queue } from './useTransfers.ts'

const standIns = new WeakMap<object, { queue: Queue; end(): void }>()

/** Follows a field's value through its rows. One that is itself a row has no identity, and lasts while its list is as long. */
export function trackPlace({ form, name = '' }: FieldState<unknown>): () => string | undefined {
  const locate = trackRows(form?.model, name)
  const siblings = (path: string) => {
    const holder = parentPath(path) && getPath(form?.model, parentPath(path))
    return Array.isArray(holder) && holder.length
  }
  const count = siblings(name)
  return () => {
    const path = locate()
    return path && siblings(path) !== count ? undefined : path
  }
}

/**
 * Leaves a field without an element in the form until the files have arrived, so that a submit waits for them
 * and a guard asks about them. `connect` ties the queue to that field, and gives its rule.
 */
export function keepOffPage(
  field: FieldState<unknown>,
  queue: Queue,
  locate: () => string | undefined,
  connect: (standIn: FieldState<unknown>) => Rule,
): void {
  const { config, instance, label, id } = field
  const form = field.form!
  const scope = effectScope(true)
  const rules: Rule[] = []
  const props = {
    label,
    get name() {
      return locate()
    },
  }
  const standIn = new FieldState<unknown>(props, { rules, holds: 'choice' }, { id, config, form, instance })
  function end() {
    scope.stop()
    form.remove(standIn)
  }
  scope.run(() => {
    rules.push(connect(standIn))
    watch(locate, (name) => name === undefined && queue.clear())
    watch(
      () => queue.transfers.length,
      (count) => count || end(),
    )
    // It has no buttons for a file that failed, so that file stops one submit and is then given up.
    watch(
      () => form.submitCount,
      () => standIn.error && queue.transfers.filter((transfer) => !isActive(transfer)).forEach(queue.remove),
      { flush: 'sync' },
    )
  })
  standIns.set(standIn, { queue, end })
  form.add(standIn)
}

/** The files that an earlier Upload of this name left. */
export function takeBack({ form, name }: FieldState<unknown>): Queue | undefined {
  const standIn = name ? form?.fields.find((other) => standIns.has(other) && other.name === name) : undefined
  const kept = standIn && standIns.get(standIn)
  kept?.end()
  return kept?.queue
}
