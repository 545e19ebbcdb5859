import { useMessages } from '../general/config/useMessages.ts'
import table from '../locale/en/table.ts'
import later from '../locale/en/table-later.ts'

export const useAllTableMessages = () => useMessages('table', { ...table, ...later })

export type AllTableTranslate = ReturnType<typeof useAllTableMessages>
