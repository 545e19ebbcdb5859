import { type Expression, sql } from 'kysely'
import type { AnySelect } from '../dialect.ts'
import { byName } from './by-name.ts'
import { type Output, outputsOf, referenceOf } from './nodes.ts'
import type { StarredColumns } from './stars.ts'

const columnNamed = byName((column) => (column.split('.').length > 3 ? sql.id(column) : sql.ref(column)))

/** Gives each of `names` as the select would write it: its alias, and the column or expression behind it. */
export function nameResolver(
  select: AnySelect,
  names: string[],
  mappingOf: (name: string) => string | Expression<unknown> | undefined,
  starred?: StarredColumns,
): (name: string) => Output {
  function valueOf(name: string) {
    const column = mappingOf(name) ?? name
    return typeof column === 'string' ? columnNamed(column) : sql`${column}`
  }

  function asGiven(name: string): Output {
    const node = valueOf(name).toOperationNode()
    return { name, node, reference: referenceOf(node) }
  }

  function qualified(output: Output): Output {
    const { table, column = '' } = output.reference ?? {}
    const owner = !table && starred?.get(column)
    if (!owner) return output
    return { ...output, node: sql.id(owner, column).toOperationNode(), reference: { table: owner, column } }
  }

  // Plugins may rename columns, so ours go through them. With none, a select gives the same node each time.
  const hasPlugins = select.toOperationNode() !== select.toOperationNode()
  const renamed =
    hasPlugins &&
    outputsOf(
      select
        .clearSelect()
        .select(names.map((name) => valueOf(name).as(name)))
        .toOperationNode(),
    )
  const known = new Map<string, Output>()
  return (name) =>
    known.get(name) ??
    known.set(name, qualified(renamed ? renamed[names.indexOf(name)]! : asGiven(name))).get(name)!
}
