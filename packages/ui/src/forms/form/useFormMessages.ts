import type { Config } from '../../general/config/config.ts'
import { type Translate, useMessages } from '../../general/config/useMessages.ts'
import english from '../../locale/en/form.ts'

export type FormTranslate = Translate<'form'>

/** The texts of forms and inputs. */
export const useFormMessages = (config?: Config): FormTranslate => useMessages('form', english, config)
