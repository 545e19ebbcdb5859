export interface Row {
  id: string
  name: string
  amount: number
  city: string
  company: string
  quantity: number
  status: string
  score: number
  date: string
  note: string
}

export interface TableProps {
  rows: Row[]
  fields: (keyof Row)[]
}

/** What a contestant exposes. Sorting is upwards; the filter is "name contains", in any case. */
export interface TableControls {
  sort: (field: 'name' | 'amount' | null) => void
  filter: (text: string) => void
  exportRows?: (format: 'csv' | 'xlsx') => Promise<Blob>
}

const SYLLABLES =
  'mar an el is to ri ka lo ne su vi da be go hu ja pe qui ro sa ti ul wen xa yo zi ber son lin dor fa ce mi no é ö'.split(
    ' ',
  )

/** Seeded rows with nearly all names distinct, in mixed case and some with accents. */
export function makeRows(count: number): Row[] {
  let seed = 1
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  const below = (limit: number) => Math.floor(random() * limit)
  const pick = (choices: string[]) => choices[below(choices.length)]!
  function word() {
    const text = pick(SYLLABLES) + pick(SYLLABLES) + pick(SYLLABLES)
    return random() < 0.9 ? text[0]!.toUpperCase() + text.slice(1) : text
  }
  const rows = Array.from({ length: count }, (_, index) => ({
    id: `#${index}#`,
    name: `${word()} ${word()}`,
    amount: below(1e8) / 100,
    city: word(),
    company: word(),
    quantity: below(1000),
    status: pick(['new', 'open', 'done']),
    score: below(100),
    date: `20${10 + below(15)}-0${1 + below(9)}-15`,
    note: word(),
  }))
  // Flat strings, as if fetched.
  return JSON.parse(JSON.stringify(rows))
}

/** The same rows with further columns, which repeat the values of the nine after the id. */
export function widen(rows: Row[], columns: number): Row[] {
  return rows.map((row) => {
    const values = Object.values(row).slice(1)
    const more = Array.from({ length: columns - 10 }, (_, index) => [`more${index}`, values[index % 9]])
    return { ...row, ...Object.fromEntries(more) }
  })
}
