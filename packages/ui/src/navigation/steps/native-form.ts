import { isPressedByEnter } from '../../foundation/dom/enter-key.ts'

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** The first control in `within` that its own `<form>` would refuse. */
export function firstInvalid(within: Element | undefined): Control | undefined {
  const controls = within?.querySelectorAll<Control>('input, select, textarea') ?? []
  return [...controls].find(
    ({ form, willValidate, validity }) => form && !form.noValidate && willValidate && !validity.valid,
  )
}

/** Whether the browser would submit a form for this key. */
export const meansSubmit = ({ key, target, defaultPrevented, isComposing }: KeyboardEvent): boolean =>
  key === 'Enter' &&
  !defaultPrevented &&
  !isComposing &&
  target instanceof HTMLInputElement &&
  !isPressedByEnter(target)
