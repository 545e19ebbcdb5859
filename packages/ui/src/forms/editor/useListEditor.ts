import { computed, type Ref } from 'vue'
import CheckboxList from '../toggles/CheckboxList.vue'
import { useConfig } from '../../general/config/config.ts'
import type { FormContext } from '../form/fields/form-context.ts'
import { getPath } from '../form/model/path.ts'
import { decimalPlaces } from '@strapvue/data/values/decimals.ts'
import { parseDigits, toExactNumber } from '../input/number-text.ts'
import { createOptionFinder } from '../select/find-option.ts'
import type { Option } from '../select/options.ts'
import type { Editor } from './choose-editor.ts'
import type { SchemaItem } from './schema/schema-item.ts'
import { needsListed } from './schema/schema-rules.ts'

/** Fits the editor of a list to the entries that it holds. Any other editor stays as it is. */
export function useListEditor(form: FormContext, item: () => SchemaItem, chosen: Readonly<Ref<Editor>>) {
  const config = useConfig()
  const entries = () => [getPath(form.model, item().field) ?? []].flat()
  const options = () => (chosen.value.props.options ?? []) as Option[]

  /** Stored entries that a schema's options lack. Without a box of its own, none could be taken out. */
  const strays = computed<Option[]>((known = []) => {
    if (!form.settings.schema && !item().rules?.some(needsListed)) return known
    const find = createOptionFinder([...options(), ...known])
    const found = [...new Set(entries())].filter((entry) => typeof entry !== 'object' && !find(entry))
    return found.length ? [...known, ...found.map((value) => ({ value, label: String(value) }))] : known
  })

  // It outlasts the last entry, so that emptying a list of numbers does not make it one of texts.
  const holdsNumbers = computed<boolean>((before = false) =>
    entries().length ? entries().every((entry) => typeof entry === 'number') : before,
  )

  function parse(text: string) {
    const reading = parseDigits(text, config.locale, {})
    if ('problem' in reading || reading.digits === null) return undefined
    const isRefused = item().entryType === 'integer' && decimalPlaces(reading.digits) > 0
    return isRefused ? undefined : toExactNumber(reading.digits)
  }

  return computed<Editor>(() => {
    const { component, props } = chosen.value
    const withProps = (added: object) => ({ ...chosen.value, props: { ...props, ...added } })
    if (component === CheckboxList) return withProps({ options: [...options(), ...strays.value] })
    return props.editable && (item().entryType || holdsNumbers.value) ? withProps({ parse }) : chosen.value
  })
}
