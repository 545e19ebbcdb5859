import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h } from 'vue'
import de from '../../locale/de/index.ts'
import { useConfig } from './config.ts'
import ConfigProvider from './ConfigProvider.vue'
import { formatMessage } from './messages.ts'
import { useAppMessages } from './useAppMessages.ts'
import { configureApp } from './configure-app.ts'

const Probe = {
  setup() {
    const [config, t] = [useConfig(), useAppMessages()]
    return () => [config.locale, config.dir, t('close'), t('cancel')].join(' ')
  },
}
const slots = { default: () => h(Probe) }

test('without a provider it is English', () => {
  expect(mount(Probe).text()).toBe('en-US ltr Close Cancel')
})

test("a provider lays single messages over the app's, and follows its props", async () => {
  const global = { plugins: [(app) => configureApp(app, { locale: 'de-DE', messages: de })] }
  const provider = mount(ConfigProvider, { props: { messages: { app: { close: 'Zu' } } }, slots, global })
  expect(provider.text()).toBe('de-DE ltr Zu Abbrechen')
  await provider.setProps({ locale: 'fa' })
  expect(provider.text()).toBe('fa rtl Zu Abbrechen')
  expect(provider.attributes()).toMatchObject({ lang: 'fa', dir: 'rtl' })
})

test('a malformed locale is named', () => {
  const global = { config: { warnHandler() {} } }
  expect(() => mount(ConfigProvider, { props: { locale: 'de_DE' }, slots, global })).toThrow(
    '"de_DE" is not a locale',
  )
})

test('messages pick their plural, format numbers and never expand a value twice', () => {
  const rows = { one: '{count} Zeile', other: '{count} Zeilen' }
  expect([1, 1200].map((count) => formatMessage(rows, 'de', { count }))).toEqual(['1 Zeile', '1.200 Zeilen'])
  expect(formatMessage('{a} {b}', 'en', { a: '{b}$&', b: 'x' })).toBe('{b}$& x')
})
