import { type ErrorReader, useConfig } from '../../../general/config/config.ts'
import { readServerErrors } from './read-server-errors.ts'

/** The reader of servers' errors that is in force: the app's own, or the built-in one. */
export function useErrorReader(): ErrorReader {
  const config = useConfig()
  return (error) => (config.readErrors ?? readServerErrors)(error)
}
