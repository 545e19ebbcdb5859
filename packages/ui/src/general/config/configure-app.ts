import { type App, effectScope, type MaybeRefOrGetter, type ShallowRef, shallowRef, watchEffect } from 'vue'
import { type Config, configKey, type ConfigOptions, DEFAULT_CONFIG, extendConfig } from './config.ts'
import { rememberApp } from './current-app.ts'
import { themeStyle } from './theme.ts'

const layers = new WeakMap<App, ShallowRef<Config>>()

/** Sets locale, messages, direction, time zone and theme for a whole app, as a `ConfigProvider` around it would. */
export function configureApp(app: App, options: MaybeRefOrGetter<ConfigOptions>): void {
  const earlier = layers.get(app)
  // An app's own call is laid over the Nuxt module's.
  if (earlier) return void (earlier.value = extendConfig(earlier.value, options))
  const top = shallowRef(extendConfig(DEFAULT_CONFIG, options))
  const config = extendConfig(DEFAULT_CONFIG, top)
  layers.set(app, top)
  app.provide(configKey, config)
  rememberApp(app)
  if (typeof document === 'undefined') return
  const scope = effectScope(true)
  scope.run(() =>
    watchEffect((onCleanup) => {
      const { style } = document.documentElement
      const variables = Object.entries(themeStyle(config.theme))
      for (const [name, value] of variables) style.setProperty(name, value)
      onCleanup(() => variables.forEach(([name]) => style.removeProperty(name)))
    }),
  )
  app.onUnmount(() => scope.stop())
}
