import { computed, onScopeDispose, watch } from 'vue'
import { Check } from '../form/checks/check.ts'
import type { FormContext } from '../form/fields/form-context.ts'
import type { Rule } from '../form/types.ts'
import { sameData } from '../form/model/values.ts'
import { createOptionFinder } from '../select/find-option.ts'
import type { Option } from '../select/options.ts'
import type { EditorItem } from './editor-item.ts'
import { hasLookup, injectLookupService, resolveLookup } from './lookup.ts'

const offers = (options: Option[], value: unknown) => !!createOptionFinder(options)(value)

const sameSource = (a: EditorItem, b: EditorItem) =>
  a.lookup === b.lookup &&
  a.lookupKey === b.lookupKey &&
  a.lookupService === b.lookupService &&
  sameData(a.lookupData, b.lookupData)

/** An item's choices, kept in step with the values that its lookup reads. */
export function useItemLookup(form: FormContext, item: () => EditorItem, isShown: () => boolean) {
  const service = injectLookupService()
  // An item written in a template is a new object on each render, which is no reason to ask again.
  const source = computed<EditorItem>((old) => (old && sameSource(old, item()) ? old : item()))
  const check = new Check<Option[] | undefined>(
    ({ signal }) => resolveLookup(source.value, form.model as Record<string, unknown>, { signal, service }),
    () => undefined,
  )
  const isDependent = () => typeof item().lookup === 'function' && !item().componentProps?.editable

  const answer = () => (isDependent() && isShown() && !check.pending ? check.result : undefined)
  let previous = answer()

  /** A value that came with the record, and was never on offer, is left for the rule to report. */
  function dropStaleChoice(before: Option[], now: Option[]) {
    const field = form.fieldAt(item().field)
    if (!field || field.locked || !form.dirty) return
    const isStale = (entry: unknown) => offers(before, entry) && !offers(now, entry)
    const current = field.value
    if (![current].flat().some(isStale)) return
    field.setValue(Array.isArray(current) ? current.filter((entry) => !isStale(entry)) : null)
  }

  watch(answer, (options) => {
    if (options && previous) dropStaleChoice(previous, options)
    previous = options ?? previous
  })
  onScopeDispose(() => check.stop())

  const mustBeOffered: Rule = (current, { empty, t }) => {
    if (empty) return undefined
    // The answer makes this rule run again.
    if (check.pending) return check.settle()!.then(() => undefined)
    const options = check.result
    if (!options) return t('checkFailed')
    return [current].flat().every((entry) => offers(options, entry)) ? undefined : t('notOption')
  }

  return {
    get choices() {
      if (!hasLookup(item())) return { loading: false }
      const loading = check.pending
      return { options: loading ? undefined : check.result, loading }
    },
    get failed() {
      return hasLookup(item()) && !check.pending && !check.result
    },
    get rules() {
      return isDependent() ? [mustBeOffered] : []
    },
    retry: () => check.retryIfFailed(),
  }
}
