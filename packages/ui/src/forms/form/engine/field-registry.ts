import { computed, nextTick, shallowRef, triggerRef, watch } from 'vue'
import type { FormMember } from '../fields/form-context.ts'
import { normalizePath, parentPath } from '../model/path.ts'

/** The fields of one form, and which of them are checked although they are locked. */
export class FieldRegistry {
  /** What the fields that have left held, by path: their values are still the user's. */
  readonly departed = new Map<string, FormMember['holds']>()
  private readonly members = new Set<FormMember>()
  private readonly membership = shallowRef()
  private readonly holdings = shallowRef<readonly Set<FormMember>[]>([])
  private readonly lingering = new Set<() => void>()

  private readonly named = computed(() => {
    // Where fields share a path, its messages go to the first that can change the value.
    const fields = new Map<string, FormMember>()
    for (const field of this.all)
      if (field.name && !fields.get(field.name)?.edits) fields.set(field.name, field)
    return fields
  })
  private readonly parents = computed(() => {
    const paths = new Set<string>()
    for (const name of this.byName.keys()) for (let at = name; (at = parentPath(at));) paths.add(at)
    return paths
  })

  get all(): FormMember[] {
    void this.membership.value
    return [...this.members]
  }

  get byName(): ReadonlyMap<string, FormMember> {
    return this.named.value
  }

  has(field: FormMember) {
    return this.members.has(field)
  }

  add(field: FormMember) {
    this.members.add(field)
    triggerRef(this.membership)
  }

  remove(field: FormMember) {
    this.members.delete(field)
    if (field.name) this.departed.set(field.name, field.holds)
    triggerRef(this.membership)
  }

  at(path: string) {
    return this.byName.get(normalizePath(path))
  }

  hasFieldsBelow(path: string) {
    return this.parents.value.has(path)
  }

  holds(field: FormMember) {
    return this.holdings.value.some((held) => held.has(field))
  }

  /** Keeps the checks of those fields on that can be edited now, until the returned function is called. */
  hold(fields: readonly FormMember[]): () => Promise<void> {
    const held = new Set(fields.filter((field) => !field.locked))
    this.holdings.value = [...this.holdings.value, held]
    const drop = () => (this.holdings.value = this.holdings.value.filter((other) => other !== held))
    return async () => {
      await nextTick()
      // The app's own lock may outlast the submit, and the reason for a failure must not go with it.
      for (const field of held) if (!field.locked || !field.error) held.delete(field)
      if (!held.size) return void drop()
      triggerRef(this.holdings)
      const stop = watch(() => [...held].some((field) => field.locked), end)
      const { lingering } = this
      function end() {
        stop()
        drop()
        lingering.delete(end)
      }
      lingering.add(end)
    }
  }

  endLingeringHolds() {
    for (const end of this.lingering) end()
  }
}
