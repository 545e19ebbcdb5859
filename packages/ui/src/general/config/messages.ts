import type { Message } from '@strapvue/data/rules/format-message.ts'
import type en from '../../locale/en/index.ts'
import type { FirstMessages } from './first-messages.ts'

export * from '@strapvue/data/rules/format-message.ts'

type Keys<Group extends keyof typeof en> = keyof (typeof en)[Group]

/** The library's messages by group, as each `strapvue/locale/*` module exports them. A missing one is shown in English. */
export type Messages = {
  [Group in keyof typeof en]: Partial<Record<Keys<Group>, Message>> &
    Record<Group extends keyof FirstMessages ? FirstMessages[Group] : Keys<Group>, Message>
}

/** Some messages, to be laid over the rest. */
export type MessageOverrides = { [Group in keyof Messages]?: Partial<Messages[Group]> }
