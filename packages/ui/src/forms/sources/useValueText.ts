import { memberKeysIn } from '@strapvue/data/engine/member-keys.ts'
import { assignFlat } from '@strapvue/data/engine/shape.ts'
import { isContainer } from '@strapvue/data/values/kinds.ts'
import { shallowReactive } from 'vue'
import type { EditorItem } from '../editor/editor-item.ts'
import { createFormatter } from '../editor/format-value.ts'
import { hasLookup, injectLookupService, resolveLookup } from '../editor/lookup.ts'
import { useFormMessages } from '../form/useFormMessages.ts'
import type { Option } from '../select/options.ts'
import { useSurroundings } from './context.ts'
import { useLabels } from './useLabels.ts'

/** Every value inside a list or an object, for what has no format of its own. */
export const plainText = (value: unknown): string =>
  isContainer(value)
    ? Object.values(value)
        .map(plainText)
        .filter(Boolean)
        .join(Array.isArray(value) ? '; ' : ', ')
    : value instanceof Date
      ? value.toISOString()
      : String(value ?? '')

/** Gives a function that writes a field's value as the form would show it. Its result is reactive. */
export function useValueText() {
  const surroundings = useSurroundings()
  const labels = useLabels(surroundings)
  const service = injectLookupService()
  const t = useFormMessages()
  const lookups = shallowReactive(new Map<string, Option[]>())
  const asked = new Set<string>()

  function optionsFor(item: EditorItem, value: unknown, record: Record<string, unknown>) {
    const id = `${item.field} ${plainText(value)}`
    if (hasLookup(item) && asked.size < asked.add(id).size)
      Promise.resolve()
        .then(() => resolveLookup(item, record, { signal: new AbortController().signal, service }))
        .then((options) => lookups.set(id, options), console.error)
    return lookups.get(id)
  }

  /** A copy with labels in the place of its members' keys. */
  function labelled({ memberReferences }: EditorItem, whole: unknown) {
    const texts = memberKeysIn({ field: 'whole', memberReferences }, whole)
      .filter(({ isMisshapen }) => !isMisshapen)
      .map(({ member, path, value }) => [path, labels.textOf(memberReferences![member]!, value)])
    return assignFlat({ whole }, Object.fromEntries(texts)).whole
  }

  return (item: EditorItem, value: unknown, record: Record<string, unknown>): string => {
    if (item.reference) return labels.textOf(item.reference, value)
    if ([value].flat().some(isContainer) && typeof item.format !== 'function')
      return plainText(labelled(item, value))
    const { locale, timeZone } = surroundings.config
    const context = { locale, timeZone, yes: t('yes'), no: t('no'), options: optionsFor(item, value, record) }
    return createFormatter(item, context)(value, record)
  }
}
