import { computed, nextTick, shallowRef } from 'vue'
import { focusControl, inPageOrder, isShown } from '../fields/focus.ts'
import type { FormMember } from '../fields/form-context.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import { sameData } from '../model/values.ts'
import { isIndex } from '../model/write-path.ts'
import type { FormIssue } from '../types.ts'
import type { FormTranslate } from '../useFormMessages.ts'
import type { FieldRegistry } from './field-registry.ts'

/** Each try waits for a frame, and a form may have thousands of hidden fields. */
const MOST_REVEALS = 3

const isOutOfReach = ({ element }: FormMember, modal?: Element | null) =>
  !element?.isConnected || (!!modal && !modal.contains(element))

const showsItself = (field: FormMember) =>
  isShown(field.element?.ownerDocument.getElementById(`${field.id}-error`) ?? field.element)

/** The problems of a form, and where each of them is shown. */
export class FormProblems {
  readonly alarms = shallowRef(0)
  private readonly registry: FieldRegistry
  private readonly t: FormTranslate
  private readonly withoutField: () => FormIssue[]
  private readonly reverted = shallowRef<readonly FormMember[]>([])
  /** Invalid fields that could not be brought onto the screen. */
  private readonly unseen = shallowRef<readonly FormMember[]>([])
  /** Those of them that have since come into sight, and show their message themselves. */
  private readonly returned = shallowRef<ReadonlySet<FormMember>>()

  private readonly general = computed<FormIssue[]>((old) => {
    const issues = [
      ...this.withoutField().map((issue) => ({
        ...issue,
        label: labelFromPath(issue.path) || undefined,
        ...this.placeOf(issue.path),
      })),
      ...this.reverted.value.map((field) => this.issueOf(field, this.t('reverted'))),
    ]
    return old && sameData(old, issues) ? old : issues
  })
  private readonly atTop = computed<FormIssue[]>((old) => {
    const unseen = this.unseen.value.filter((field) => !this.returned.value?.has(field))
    const issues = [...this.general.value, ...this.issuesOf(unseen)]
    return old && sameData(old, issues) ? old : issues
  })
  private readonly shown = computed(() => [...this.general.value, ...this.issuesOf(this.invalid())])

  constructor(registry: FieldRegistry, t: FormTranslate, withoutField: () => FormIssue[]) {
    this.registry = registry
    this.t = t
    this.withoutField = withoutField
  }

  get all() {
    return this.shown.value
  }

  get unplaced() {
    return this.atTop.value
  }

  get modal() {
    // The fields of the topmost one were mounted last.
    return this.registry.all.map(({ element }) => element?.closest('dialog[open]')).findLast(Boolean)
  }

  reportReverted(fields: readonly FormMember[]) {
    this.reverted.value = fields
  }

  forget(field: FormMember) {
    for (const list of [this.reverted, this.unseen])
      if (list.value.includes(field)) list.value = list.value.filter((other) => other !== field)
  }

  clear() {
    for (const list of [this.reverted, this.unseen]) if (list.value.length) list.value = []
  }

  /** Brings the first problem onto the screen. Those of fields that stay hidden are listed at the top. */
  async bringIntoView(includes: (field: FormMember) => boolean = () => true) {
    // The message must be there by the time a screen reader describes the field.
    await nextTick()
    const invalid = [...this.invalid().filter(includes), ...this.reverted.value]
    const { modal } = this
    const unseen = new Set(invalid.filter((field) => isOutOfReach(field, modal)))
    let tries = 0
    let found: FormMember | undefined
    for (const field of invalid) {
      if (unseen.has(field)) continue
      if (showsItself(field) || tries++ < MOST_REVEALS) await focusControl(field.element)
      if (showsItself(field)) found = field
      if (found) break
      unseen.add(field)
    }
    this.unseen.value = [...unseen].filter((field) => this.registry.has(field))
    // Without that code, a message merely stays listed.
    if (unseen.size)
      import('./follow-unseen.ts').then(
        (loaded) =>
          loaded.default(
            this.unseen,
            this.returned,
            (field) => !isOutOfReach(field, this.modal) && showsItself(field),
          ),
        () => {},
      )
    if (!found || this.reverted.value.includes(found)) this.alarms.value++
  }

  private invalid() {
    return inPageOrder(this.registry.all.filter((field) => field.error))
  }

  private issuesOf(fields: readonly FormMember[]) {
    return fields.flatMap((field) => field.errors.map((message) => this.issueOf(field, message)))
  }

  private issueOf({ name = '', label, focus }: FormMember, message: string): FormIssue {
    return { path: name, message, label, focus, ...this.placeOf(name) }
  }

  private placeOf(path: string) {
    const keys = path.split('.')
    const rows = keys.flatMap((key, index) => {
      if (!index || !isIndex(key)) return []
      const list = keys.slice(0, index).join('.')
      return [
        this.registry.at(list)?.label ?? labelFromPath(list),
        this.t('row', { number: Number(key) + 1 }),
      ]
    })
    return rows.length ? { place: rows.join(', ') } : undefined
  }
}
