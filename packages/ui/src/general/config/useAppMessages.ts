import english from '../../locale/en/app.ts'
import { useMessages } from './useMessages.ts'

/** The texts of overlays, navigation, data display and feedback. */
export const useAppMessages = () => useMessages('app', english)
