import type { Config } from '../../general/config/config.ts'
import { useMessages } from '../../general/config/useMessages.ts'
import sheets from '../../locale/en/sheets.ts'
import table from '../../locale/en/table.ts'
import batch from '../../locale/en/table-batch.ts'
import later from '../../locale/en/table-later.ts'

/** The texts of all work on many rows. */
export const batchMessages = (config?: Config) =>
  useMessages('table', { ...table, ...later, ...sheets, ...batch }, config)
