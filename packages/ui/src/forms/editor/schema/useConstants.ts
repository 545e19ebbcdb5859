import { computed } from 'vue'
import type { FormContext } from '../../form/fields/form-context.ts'
import { getPath } from '../../form/model/path.ts'
import type { Constant } from './flatten.ts'
import type { SchemaItem } from './schema-item.ts'

/** The constants that a schema allows beside what an item's input gives. Each gets a box under that input. */
export function useConstants(form: FormContext, item: () => SchemaItem) {
  const all = () => item().constants ?? []
  const held = computed(() => all().find(({ value }) => value === getPath(form.model, item().field)))
  const labelOf = ({ value, title }: Constant) => title ?? String(value)

  function choose(value: unknown) {
    const field = form.fieldAt(item().field)
    field?.draft?.discard()
    field?.setValue(value)
  }

  return {
    held,
    /** The text of the constant that the model holds, if it does. */
    heldText: () => held.value && labelOf(held.value),
    boxes: (fieldLabel: string) =>
      all().map((constant) => ({
        label: labelOf(constant),
        'aria-label': `${fieldLabel}: ${labelOf(constant)}`,
        modelValue: constant === held.value,
        'onUpdate:modelValue': (isOn: boolean) => choose(isOn ? constant.value : null),
      })),
  }
}
