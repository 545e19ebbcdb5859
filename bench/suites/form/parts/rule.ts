export function messageFor(value?: string): string | undefined {
  if (!value) return 'ERR required'
  return value.length < 3 ? 'ERR short' : undefined
}

export const blankModel = (names: string[]) => Object.fromEntries(names.map((name) => [name, '']))

/** The rules of Element Plus and Naive UI, which both use async-validator. */
export function validatorRules(names: string[], trigger: string) {
  const rules = [
    { required: true, message: 'ERR required', trigger },
    { min: 3, message: 'ERR short', trigger },
  ]
  return Object.fromEntries(names.map((name) => [name, rules]))
}
