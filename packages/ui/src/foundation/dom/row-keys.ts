interface Row {
  value?: string | number
  to?: unknown
  label?: string
  type?: string
}

/** A key for each row that stays the same while others come and go: its value, or else its address or text. */
export function rowKeys(rows: readonly Row[]): string[] {
  const counts = new Map<string, number>()
  return rows.map(({ value, to, label, type }) => {
    const name = JSON.stringify([type, value ?? to ?? label])
    counts.set(name, (counts.get(name) ?? 0) + 1)
    return name + counts.get(name)
  })
}
