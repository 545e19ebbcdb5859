import type { Config } from '../../general/config/config.ts'
import type { MessageParams, Messages } from '../../general/config/messages.ts'
import { useMessages } from '../../general/config/useMessages.ts'
import english from '../../locale/en/form.ts'

export type FormTranslate = (key: keyof typeof english, params?: MessageParams) => string

/** The texts of forms and inputs. */
export const useFormMessages = (config?: Config): FormTranslate =>
  useMessages('form', english as Messages['form'], config)
