/** Data that is well formed but cannot be stored, with a message for each field at fault. `''` is the whole form. */
export class Refusal extends Error {
  readonly errors: Record<string, string>

  constructor(errors: Record<string, string>) {
    super(Object.values(errors).join(' '))
    this.errors = errors
  }
}
