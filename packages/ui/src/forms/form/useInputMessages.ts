import type { Config } from '../../general/config/config.ts'
import type { MessageParams, Messages } from '../../general/config/messages.ts'
import { useMessages } from '../../general/config/useMessages.ts'
import first from '../../locale/en/form.ts'
import inputs from '../../locale/en/inputs.ts'

const english = { ...first, ...inputs }

export type InputTranslate = (key: keyof typeof english, params?: MessageParams) => string

/** A form's texts, with those of the lists, trees, colours, codes, ratings and masks. */
export const useInputMessages = (config?: Config): InputTranslate =>
  useMessages('form', english as unknown as Messages['form'], config)
