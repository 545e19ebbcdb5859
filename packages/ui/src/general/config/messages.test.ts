import { expect, test } from 'vitest'
import english from '../../locale/en/index.ts'

const languages = import.meta.glob('../../locale/*/index.ts', { eager: true, import: 'default' })

function placeholders(messages) {
  const names = (message) => [...new Set((message.other ?? message).match(/\{\w+\}/g))].sort()
  return Object.entries(messages)
    .flatMap(([group, texts]) =>
      Object.entries(texts).map(([key, message]) => `${group}.${key} ${names(message)}`),
    )
    .sort()
}

test.each(['de', 'es', 'fr', 'ja', 'zh-CN'])(
  '%s has every message, with the same placeholders',
  (language) => {
    expect(placeholders(languages[`../../locale/${language}/index.ts`])).toEqual(placeholders(english))
  },
)
