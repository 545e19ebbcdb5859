import { formatMessage, type Message, type MessageParams } from '@strapvue/data/rules/format-message.ts'
import english from '../locale/en/sheets.ts'

export type SheetMessage = keyof typeof english
export type SheetTranslate = (key: SheetMessage, params?: MessageParams) => string

/** A language's messages, as `strapvue/locale/*` exports them. */
export type ImportMessages = Partial<Record<'form' | 'table', Partial<Record<string, Message>>>>

export const sheetMessages =
  (locale = 'en-US', messages?: ImportMessages): SheetTranslate =>
  (key, params) =>
    formatMessage(messages?.table?.[key] ?? english[key], locale, params)
