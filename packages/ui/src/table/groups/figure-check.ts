import type { AggregateItem, QueryGroup } from '@strapvue/query'

/** Gives a function that warns, once for each, of the aggregates that a server's groups lack. They would pass for blanks. */
export function createFigureCheck() {
  const warnings = new Set<string>()
  return (groups: readonly Pick<QueryGroup, 'aggregates'>[], wanted: readonly AggregateItem[] = []) => {
    for (const { name, field, aggregate } of wanted) {
      if (!groups.length || groups.some(({ aggregates }) => aggregates?.[name] !== undefined)) continue
      const warning = `Strapvue: the server’s \`aggregates\` lack "${name}" (the ${aggregate} of "${field}").`
      if (!warnings.has(warning)) console.warn(warning)
      warnings.add(warning)
    }
  }
}
