import { type App, createApp, defineComponent, h, provide, render, type VNodeChild } from 'vue'
import { type Config, configKey } from '../../general/config/config.ts'
import { findCaller } from '../../general/config/current-app.ts'
import { themeStyle } from '../../general/config/theme.ts'

export interface DetachedMount {
  container: HTMLElement
  unmount: () => void
}

let mountCount = 0

/**
 * Lets a composable draw outside the app's tree, so that no host component has to be placed first.
 * What it draws sees the caller's settings, and the app's plugins where the app is known.
 */
export function useDetachedMount(caller: string): {
  app?: App
  config: Config
  mount: (draw: () => VNodeChild) => DetachedMount
} {
  const { app, config } = findCaller()

  const mount = (draw: () => VNodeChild): DetachedMount => {
    if (typeof document === 'undefined')
      throw new Error(`Strapvue: ${caller}() cannot show anything on the server.`)
    const root = h(
      defineComponent(() => {
        provide(configKey, config)
        return () =>
          h(
            'div',
            {
              class: ['sv-config', config.theme?.primary && 'sv-themed'],
              style: themeStyle(config.theme),
              lang: config.locale,
              dir: config.dir === 'rtl' ? 'rtl' : undefined,
            },
            [draw()],
          )
      }),
    )
    const context = (app ?? createApp({}))._context
    // `useId` counts from zero in each root.
    root.appContext = {
      ...context,
      config: Object.create(context.config, { idPrefix: { value: `sv${++mountCount}` } }),
    }
    const container = document.body.appendChild(document.createElement('div'))
    container.className = 'sv-config'
    render(root, container)
    return {
      container,
      unmount() {
        render(null, container)
        container.remove()
      },
    }
  }
  return { app, config, mount }
}
