import type { MessageParams, Messages } from '../general/config/messages.ts'
import { useMessages } from '../general/config/useMessages.ts'
import english from '../locale/en/table.ts'

export type TableTranslate = (key: keyof typeof english, params?: MessageParams) => string

export const useTableMessages = (): TableTranslate => useMessages('table', english as Messages['table'])

/** The text of something thrown, for showing beside a translated heading. */
export const reasonOf = (error: unknown) =>
  typeof error === 'string' ? error : String((error as Partial<Error> | undefined)?.message ?? '')
