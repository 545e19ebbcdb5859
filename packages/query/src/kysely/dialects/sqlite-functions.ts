import { foldText } from '../../fold-text.ts'

/** A database of `node:sqlite` or of `better-sqlite3`. */
export interface SqliteFunctionHost {
  function(name: string, options: { deterministic: boolean }, run: (value: unknown) => string | null): unknown
}

/** Letters decide first, then accents, then case with small before capital, as in `Intl.Collator`. */
function sortKey(text: string): string {
  const lower = text.toLowerCase()
  let cases = ''
  for (let index = 0; index < text.length; index++) cases += text[index] === lower[index] ? '0' : '1'
  return `${foldText(text)}\x01${lower.normalize('NFD')}\x01${cases}`
}

/** Teaches a SQLite connection to search and sort text without regard to case and accents. Call it once. */
export function registerSqliteFunctions(database: SqliteFunctionHost): void {
  for (const [name, convert] of Object.entries({ strapvue_fold: foldText, strapvue_sort_key: sortKey })) {
    database.function(name, { deterministic: true }, (value) =>
      value == null ? null : convert(String(value)),
    )
  }
}
