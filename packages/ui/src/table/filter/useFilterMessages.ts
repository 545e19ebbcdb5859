import { useMessages } from '../../general/config/useMessages.ts'
import table from '../../locale/en/table.ts'
import filters from '../../locale/en/table-filters.ts'

export const useFilterMessages = () => useMessages('table', { ...table, ...filters })

export type FilterTranslate = ReturnType<typeof useFilterMessages>
