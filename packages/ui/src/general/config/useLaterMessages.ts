import english from '../../locale/en/app-later.ts'
import type { MessageParams } from './messages.ts'
import { useMessages } from './useMessages.ts'

/** The texts of the `app` group that no form, table or button needs. */
export const useLaterMessages = (): ((key: keyof typeof english, params?: MessageParams) => string) =>
  useMessages('app', english as never)
