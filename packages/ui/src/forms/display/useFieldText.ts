import { keysIn } from '@strapvue/data/engine/records-by-key.ts'
import { isContainer } from '@strapvue/data/values/kinds.ts'
import { computed, onMounted, onServerPrefetch, shallowRef, watchEffect } from 'vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import type { EditorItem } from '../editor/editor-item.ts'
import { createFormatter } from '../editor/format-value.ts'
import { hasLookup, injectLookupService, resolveLookup } from '../editor/lookup.ts'
import { getPath } from '../form/model/path.ts'
import { isPromise } from '../form/model/values.ts'
import { useFormMessages } from '../form/useFormMessages.ts'
import type { Option } from '../select/options.ts'
import { useSurroundings } from '../sources/context.ts'
import type { LabelEntry } from '../sources/label-cache.ts'
import { recordMessages } from '../sources/record-messages.ts'
import { keepRendered, takeRendered } from '../sources/rendered-state.ts'
import { useLabels } from '../sources/useLabels.ts'
import { plainText } from '../sources/useValueText.ts'

/** A field's value, and its text with lookups and references resolved. */
export function useFieldText(props: { item: EditorItem; model: Record<string, unknown>; timeZone?: string }) {
  const surroundings = useSurroundings()
  const labels = useLabels(surroundings)
  const service = injectLookupService()
  const [t, form, records] = [useAppMessages(), useFormMessages(), recordMessages()]
  const value = computed(() => getPath(props.model, props.item.field))
  const choices = shallowRef<Option[] | 'loading' | 'failed'>()

  function lookUp(onCleanup: (stop: () => void) => void) {
    if (!hasLookup(props.item)) return (choices.value = undefined)
    const request = new AbortController()
    const { signal } = request
    onCleanup(() => request.abort())
    const found = resolveLookup(props.item, props.model, { signal, service })
    if (!isPromise(found)) return (choices.value = found as Option[])
    choices.value = 'loading'
    // The browser could not hydrate what only the server has awaited.
    const settle = (result: Option[] | 'failed') =>
      signal.aborted || surroundings.isServer || (choices.value = result)
    Promise.resolve(found).then(settle, () => settle('failed'))
  }
  if (surroundings.isServer) lookUp(() => {})
  else watchEffect(lookUp)

  const { reference } = props.item
  if (reference && surroundings.rendering) {
    const cache = labels.cacheOf(reference)
    const rendered = takeRendered<LabelEntry[]>(surroundings)
    if (rendered) cache.seed(rendered)
    onServerPrefetch(async () => keepRendered(surroundings, await cache.prefetch(keysIn(value.value))))
  }

  const masks = shallowRef<typeof import('../input/mask/mask-text.ts')>()
  onMounted(() =>
    watchEffect(async () => {
      // Without its code, the raw value stays on show.
      if (props.item.mask) masks.value = await import('../input/mask/mask-text.ts').catch(() => undefined)
    }),
  )

  function text(): string {
    const { item, model, timeZone } = props
    const [held, options] = [value.value, choices.value]
    if (held == null || held === '') return ''
    if (item.componentProps?.type === 'password' || item.componentProps?.concealed) return '••••••••'
    if (item.reference) return labels.textOf(item.reference, held)
    if (options === 'loading') return t('loading')
    if (options === 'failed') return records('labelFailed', { key: plainText(held) })
    if (!options && typeof item.format !== 'function' && [held].flat().some(isContainer))
      return plainText(held)
    if (item.mask && masks.value && !options && !item.format)
      return masks.value.createMaskText(item.mask).format(String(held))
    const { locale } = surroundings.config
    const shown = item.editor === 'calendar' ? { ...item, type: 'date' as const } : item
    return createFormatter(shown, { locale, timeZone, yes: form('yes'), no: form('no'), options })(
      held,
      model,
    )
  }

  return { value, text }
}
