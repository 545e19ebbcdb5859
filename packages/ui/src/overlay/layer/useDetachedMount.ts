import { type App, defineComponent, getCurrentInstance, h, provide, render, type VNodeChild } from 'vue'
import { configKey, useConfig } from '../../config/config.ts'

export interface DetachedMount {
  container: HTMLElement
  unmount: () => void
}

let mountCount = 0

/**
 * Lets a composable draw outside the app's tree, so that no host component has to be placed first.
 * What it draws sees the app's plugins and the caller's locale.
 */
export function useDetachedMount(caller: string): {
  app: App
  mount: (draw: () => VNodeChild) => DetachedMount
} {
  const context = getCurrentInstance()?.appContext
  if (!context)
    throw new Error(`Strapvue: call ${caller}() in a component's setup, and keep what it returns.`)
  const config = useConfig()

  const mount = (draw: () => VNodeChild): DetachedMount => {
    if (typeof document === 'undefined')
      throw new Error(`Strapvue: ${caller}() cannot show anything on the server.`)
    const root = h(
      defineComponent(() => {
        provide(configKey, config)
        return () =>
          h(
            'div',
            { class: 'sv-config', lang: config.locale, dir: config.dir === 'rtl' ? 'rtl' : undefined },
            [draw()],
          )
      }),
    )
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
  return { app: context.app, mount }
}
