import english from '../../locale/en/app.ts'
import type { MessageParams, Messages } from './messages.ts'
import { useMessages } from './useMessages.ts'

/** The texts of overlays, navigation, data display and feedback. */
export const useAppMessages = (): ((key: keyof typeof english, params?: MessageParams) => string) =>
  useMessages('app', english as Messages['app'])
