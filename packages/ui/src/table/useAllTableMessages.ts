import { type Config, useConfig } from '../general/config/config.ts'
import { useMessages } from '../general/config/useMessages.ts'
import table from '../locale/en/table.ts'
import later from '../locale/en/table-later.ts'

/** For code that loads after `setup`, and is given the table's settings. */
export const allTableMessages = (config: Config) => useMessages('table', { ...table, ...later }, config)

export const useAllTableMessages = () => allTableMessages(useConfig())

export type AllTableTranslate = ReturnType<typeof useAllTableMessages>
