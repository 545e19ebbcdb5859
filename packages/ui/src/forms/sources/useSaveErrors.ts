import type { ServerErrors } from '../../general/config/config.ts'
import { hasMessage } from '../form/checks/read-server-errors.ts'
import { useErrorReader } from '../form/checks/useErrorReader.ts'
import { recordMessages } from './record-messages.ts'

export const reasonOf = (error: unknown) =>
  String((error as Partial<Error> | undefined)?.message ?? error ?? '')

/** Gives a function that turns whatever a save threw into messages for its form. */
export function useSaveErrors(): (error: unknown) => { errors: ServerErrors; isRefusal: boolean } {
  const [readErrors, t] = [useErrorReader(), recordMessages()]
  return (error) => {
    const errors = readErrors(error)
    const isRefusal = hasMessage(errors)
    return { isRefusal, errors: isRefusal ? errors! : { '': `${t('saveFailed')} ${reasonOf(error)}`.trim() } }
  }
}
