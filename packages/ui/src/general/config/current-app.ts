import { type App, getCurrentInstance, hasInjectionContext, inject, type InjectionKey } from 'vue'
import { type Config, DEFAULT_CONFIG, useConfig } from './config.ts'

const appKey: InjectionKey<App> = Symbol('strapvue.app')
// Only in the browser: a server has an app for each request.
let lastConfigured: App | undefined

export function rememberApp(app: App): void {
  app.provide(appKey, app)
  if (typeof document === 'undefined') return
  lastConfigured = app
  app.onUnmount(() => lastConfigured === app && (lastConfigured = undefined))
}

/** The caller's app and settings, from a component, a plugin, a store, or plain code. */
export function findCaller(): { app?: App; config: Config } {
  if (hasInjectionContext())
    return { app: getCurrentInstance()?.appContext.app ?? inject(appKey, undefined), config: useConfig() }
  return { app: lastConfigured, config: lastConfigured?.runWithContext(useConfig) ?? DEFAULT_CONFIG }
}
