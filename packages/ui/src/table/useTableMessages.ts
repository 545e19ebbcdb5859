import { useMessages } from '../general/config/useMessages.ts'
import english from '../locale/en/table.ts'

export const useTableMessages = () => useMessages('table', english)

export type TableTranslate = ReturnType<typeof useTableMessages>

/** The text of something thrown, for showing beside a translated heading. */
export const reasonOf = (error: unknown) =>
  typeof error === 'string' ? error : String((error as Partial<Error> | undefined)?.message ?? '')
