import type { Config } from '../../general/config/config.ts'
import type { MessageParams } from '../../general/config/messages.ts'
import { useMessages } from '../../general/config/useMessages.ts'
import english from '../../locale/en/records.ts'

export function recordMessages(config?: Config) {
  const t: (key: keyof typeof english, params?: MessageParams) => string = useMessages(
    'form',
    english as never,
    config,
  )
  return Object.assign(t, { has: (key: string) => Object.hasOwn(english, key) })
}

export type RecordTranslate = ReturnType<typeof recordMessages>
