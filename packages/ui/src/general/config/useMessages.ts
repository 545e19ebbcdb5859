import { type Config, useConfig } from './config.ts'
import { formatMessage, type Message, type MessageParams, type Messages } from './messages.ts'

export type Translate<Group extends keyof Messages> = (
  key: keyof Messages[Group],
  params?: MessageParams,
) => string

/** The caller passes the group's English, so that an app ships only the groups it uses. */
export function useMessages<Group extends keyof Messages>(
  group: Group,
  english: Messages[Group],
  config: Config = useConfig(),
): Translate<Group> {
  return (key, params) => {
    const translated = config.messages[group] as Partial<Messages[Group]> | undefined
    return formatMessage((translated?.[key] ?? english[key]) as Message, config.locale, params)
  }
}
