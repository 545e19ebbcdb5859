import type { Config } from '../../general/config/config.ts'
import { type Translate, useMessages } from '../../general/config/useMessages.ts'
import first from '../../locale/en/form.ts'
import later from '../../locale/en/form-later.ts'

const english = { ...first, ...later }

/** A form's texts, with those of uploads, steps, the leave guard and the draft. */
export const useAllFormMessages = (config?: Config): Translate<'form'> => useMessages('form', english, config)
