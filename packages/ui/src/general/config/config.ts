import { inject, type InjectionKey, type MaybeRefOrGetter, provide, toValue, computed } from 'vue'
import { withGiven } from '../../foundation/vue/with-given.ts'
import type { MessageOverrides } from './messages.ts'
import type { ThemeOptions } from './theme.ts'

/** The reading direction of text. */
export type Direction = 'ltr' | 'rtl'

/** A server's messages by path. Those under `''` concern the whole form. */
export type ServerErrors = Record<string, string | readonly string[]>

/** Gives the messages in an error, or `undefined` if it is no refusal but a fault for the app's error handler. */
export type ErrorReader = (error: unknown) => ServerErrors | undefined

/** Settings that components inherit. What is left out comes from the surrounding configuration. */
export interface ConfigOptions {
  /** BCP 47 tag that decides how numbers and dates are written and read, and how text sorts. */
  locale?: string
  /** A language from `strapvue/locale/*`, or single messages to replace. */
  messages?: MessageOverrides
  /** Reading direction. By default it follows the locale. */
  dir?: Direction
  /** IANA zone, such as `Asia/Tokyo`, in which instants are shown and typed. By default the browser's. */
  timeZone?: string
  /** Finds the messages in an error that a save threw. By default `readServerErrors`. */
  readErrors?: ErrorReader
  /** Brand colour, radius, font and density. */
  theme?: ThemeOptions
}

/** The settings in force. Its properties are reactive: read them where they are used. */
export interface Config {
  /** BCP 47 tag. */
  readonly locale: string
  /** Messages that replace the built-in English ones. */
  readonly messages: MessageOverrides
  /** Reading direction. */
  readonly dir: Direction
  /** IANA zone of instants, if one was set. */
  readonly timeZone?: string
  /** The app's own reader of servers' errors, if it has one. */
  readonly readErrors?: ErrorReader
  /** The theme, if one was set. */
  readonly theme?: ThemeOptions
}

// Not the browser's language: the server could not know it, and hydration would differ.
export const DEFAULT_CONFIG: Config = { locale: 'en-US', messages: {}, dir: 'ltr' }
const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg']

// Registered by name, because AttributeTable reads it without importing this package.
export const configKey: InjectionKey<Config> = Symbol.for('strapvue.config')

function parseLocale(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag)
  } catch (cause) {
    throw new RangeError(`Strapvue: "${tag}" is not a locale. Write a BCP 47 tag such as "de-DE".`, { cause })
  }
}

function mergeMessages(outer: MessageOverrides, inner: MessageOverrides = {}): MessageOverrides {
  const merged: Record<string, object | undefined> = { ...outer }
  for (const [group, messages] of Object.entries(inner)) merged[group] = withGiven(merged[group], messages)
  return merged
}

export function extendConfig(outer: Config, options: MaybeRefOrGetter<ConfigOptions>): Config {
  const locale = computed(() => {
    const tag = toValue(options).locale
    return tag ? parseLocale(tag) : undefined
  })
  const messages = computed(() => mergeMessages(outer.messages, toValue(options).messages))
  const localeDir = computed(() => {
    if (!locale.value) return outer.dir
    return RIGHT_TO_LEFT_SCRIPTS.includes(locale.value.maximize().script ?? '') ? 'rtl' : 'ltr'
  })
  return {
    get locale() {
      return locale.value?.toString() ?? outer.locale
    },
    get messages() {
      return messages.value
    },
    get dir() {
      return toValue(options).dir ?? localeDir.value
    },
    get timeZone() {
      return toValue(options).timeZone ?? outer.timeZone
    },
    get theme() {
      const { theme } = toValue(options)
      return theme ? withGiven(outer.theme, theme) : outer.theme
    },
    get readErrors() {
      return toValue(options).readErrors ?? outer.readErrors
    },
  }
}

/** The locale, messages and direction in force for the calling component. */
export function useConfig(): Config {
  return inject(configKey, DEFAULT_CONFIG)
}

export function provideConfig(options: MaybeRefOrGetter<ConfigOptions>): Config {
  const config = extendConfig(useConfig(), options)
  provide(configKey, config)
  return config
}
