import { useTimeoutFn } from '@vueuse/core'
import { getCurrentInstance, watch } from 'vue'
import type { PdfReaderController, PdfReaderModels } from './types.ts'

type Name = keyof PdfReaderModels

/** How long a parent may take to hand a value back, as one that keeps the page in the route does. */
const ECHO_WINDOW = 1000

/** Binds each model to the reader's state in both directions, without echoes, and undoes what the app refuses. */
export function useModels(reader: PdfReaderController, settings: PdfReaderModels): void {
  const instance = getCurrentInstance()!

  function bind<Model extends Name>(
    name: Model,
    apply: (value: Exclude<PdfReaderModels[Model], undefined>) => unknown,
  ) {
    let sent: { value: unknown; at: number }[] = []
    const { start: awaitAnswer } = useTimeoutFn(undoRefused, ECHO_WINDOW, { immediate: false })
    const update = (value: unknown) => {
      if (`onUpdate:${name}` in (instance.vnode.props ?? {})) {
        sent.push({ value, at: Date.now() })
        awaitAnswer()
      }
      instance.emit(`update:${name}`, value)
    }
    const take = (value: PdfReaderModels[Model]) => {
      if (value !== undefined && value !== reader[name]) apply(value as Parameters<typeof apply>[0])
    }

    function undoRefused() {
      sent = []
      // A fit that the app holds decides the zoom.
      if (name === 'zoom' && reader.fit && reader.fit === settings.fit) return
      // Not `settings`: shared options only say how to start.
      take(instance.props[name] as PdfReaderModels[Model])
    }

    take(settings[name])
    watch(
      () => settings[name],
      (value) => {
        sent = sent.filter(({ at }) => Date.now() - at < ECHO_WINDOW)
        // A late echo must not drag the reader back to where the user has just been.
        const echo = sent.findIndex((entry) => entry.value === value)
        sent = echo < 0 ? [] : sent.slice(echo + 1)
        if (echo >= 0) return
        const before = reader[name]
        take(value)
        // It was out of range, and the reader is already at the nearest value.
        if (value !== undefined && value !== before && reader[name] === before) update(before)
      },
    )
    watch(
      () => reader[name],
      (value) => (value !== settings[name] || sent.length > 0) && update(value),
    )
  }

  bind('page', (page) => reader.goToPage(Number(page)))
  // In this order, so that `fit` wins where both are given.
  bind('zoom', reader.setZoom)
  if (settings.zoom !== undefined) reader.setFit(null)
  bind('fit', reader.setFit)
  bind('rotation', reader.setRotation)
  bind('twoPage', reader.setTwoPage)
  bind('sidebar', reader.setSidebar)
}
