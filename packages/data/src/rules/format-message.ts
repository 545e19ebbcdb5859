/** A text with `{name}` placeholders, or one such text per plural form, chosen by the `count` placeholder. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>)

/** Values for a message's placeholders. Numbers are written as the locale writes them. */
export type MessageParams = Record<string, string | number>

export function formatMessage(message: Message, locale: string, params?: MessageParams): string {
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(locale).select(Number(params?.count))] ?? message.other)
  if (!params) return text
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = params[name] ?? placeholder
    return typeof value === 'number' ? value.toLocaleString(locale, { maximumFractionDigits: 20 }) : value
  })
}
