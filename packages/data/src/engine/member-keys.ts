import type { Row, SourceField } from '../source.ts'
import { isRecord } from '../values/kinds.ts'

/** A place inside a field's value that holds the keys of one of its `memberReferences`. */
export interface MemberKeys {
  /** Its entry in `memberReferences`. */
  member: string
  /** From the record down, such as `lines.2.productId`. */
  path: string
  value: unknown
  /** The innermost row on the way to it, or else the field's object. */
  row: Row
  /** Whether text or a number stands where a row or an object should. */
  isMisshapen?: boolean
}

/** Lists are entered wherever they are, so that no shape of value keeps a key from being seen. */
export function memberKeysIn(
  { field, memberReferences = {} }: Pick<SourceField, 'field' | 'memberReferences'>,
  whole: unknown,
): MemberKeys[] {
  return Object.keys(memberReferences).flatMap((member) => {
    function walk(value: unknown, [key, ...rest]: string[], path: string, row?: Row): MemberKeys[] {
      if (value == null || value === '') return []
      if (!key) return [{ member, path, value, row: row! }]
      if (Array.isArray(value))
        return value.flatMap((entry, index) => walk(entry, [key, ...rest], `${path}.${index}`))
      if (!isRecord(value)) return [{ member, path, value, row: {}, isMisshapen: true }]
      return walk(value[key], rest, `${path}.${key}`, row ?? value)
    }
    return walk(whole, member.split('.'), field)
  })
}

/** A reference inside another field would be passed by whenever that is written whole. */
export function assertReferencesReachable(fields: readonly SourceField[] = []): void {
  for (const { field, reference } of fields) {
    const outer = reference && fields.find((other) => field.startsWith(`${other.field}.`))
    if (outer)
      throw new TypeError(
        `Strapvue: the reference "${field}" lies inside the field "${outer.field}". Give it in that field's \`memberReferences\`.`,
      )
  }
}
