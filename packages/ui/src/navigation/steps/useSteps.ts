import { computed, inject, nextTick, type Ref, shallowRef } from 'vue'
import { formKey } from '../../forms/form/fields/form-context.ts'
import { ignoreSecondPress } from '../../foundation/dom/second-press.ts'
import type { Awaitable } from '../../foundation/types.ts'
import { firstInvalid } from './native-form.ts'

/** One step of a wizard. */
export interface StepItem {
  /** Identifies the step, and names the slot with its content. */
  value: string
  /** Heading. */
  label: string
  /** A few words under the heading. */
  description?: string
  /** Runs once the step's fields have passed. Giving `false` keeps the user here. */
  beforeNext?: () => Awaitable<boolean | void>
}

/** Moves between steps. Going forward checks every step on the way, and stops at the first that fails. */
export function useSteps(
  items: () => readonly StepItem[],
  current: Ref<string | undefined>,
  panelAt: (index: number) => HTMLElement | undefined,
) {
  const form = inject(formKey, undefined)
  const index = computed(() =>
    Math.max(
      0,
      items().findIndex(({ value }) => value === current.value),
    ),
  )
  const busy = shallowRef(false)

  const show = (target: number) => (current.value = items()[target]!.value)

  async function passesNatively(step: number) {
    const invalid = firstInvalid(panelAt(step))
    if (!invalid) return true
    show(step)
    await nextTick()
    return invalid.reportValidity()
  }

  async function submit() {
    if (form) return form.submit()
    for (const step of items().keys()) if (!(await passesNatively(step))) return false
    const element = panelAt(0)?.closest('form')
    if (element && !element.noValidate && !element.reportValidity()) return false
    element?.requestSubmit()
    return true
  }

  async function passes(step: number, isOvertaken: () => boolean) {
    if (!form && !(await passesNatively(step))) return false
    // Focusing an invalid field brings its step into view.
    if (form && !(await form.validate({ within: panelAt(step), focus: true }))) return false
    const isAllowed = (await items()[step]?.beforeNext?.()) !== false
    if (isOvertaken()) return false
    if (!isAllowed) show(step)
    return isAllowed
  }

  async function passesUpTo(target: number) {
    if (busy.value) return false
    busy.value = true
    const shown = () => items()[index.value]?.value
    const from = shown()
    // The app may show another step while a check waits.
    const isOvertaken = () => shown() !== from
    try {
      for (let step = index.value; step < target; step++) if (!(await passes(step, isOvertaken))) return false
      return true
    } finally {
      busy.value = false
    }
  }

  async function goTo(target: number) {
    // Next becomes Finish under the pointer.
    ignoreSecondPress()
    if (!items()[target] || !(await passesUpTo(target))) return false
    show(target)
    await nextTick()
    panelAt(target)?.focus()
    return true
  }

  return {
    index,
    busy,
    show,
    goTo,
    /** Checks the last step, then submits the form, if there is one. */
    async finish() {
      ignoreSecondPress()
      return (await passesUpTo(items().length)) && submit()
    },
  }
}
