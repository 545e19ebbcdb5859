import type { Config } from '../../general/config/config.ts'
import { type Translate, useMessages } from '../../general/config/useMessages.ts'
import first from '../../locale/en/form.ts'
import inputs from '../../locale/en/inputs.ts'

const english = { ...first, ...inputs }

/** A form's texts, with those of the lists, trees, colours, codes, ratings and masks. */
export const useInputMessages = (config?: Config): Translate<'form'> => useMessages('form', english, config)
