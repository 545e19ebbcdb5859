import type { PropMember } from '../types.ts'

/** A row written by hand. Only the name is needed. */
export interface AttributeItem extends Partial<PropMember> {
  /** The row's name. */
  name: string
}
