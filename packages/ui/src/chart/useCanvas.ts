import { useEventListener, useMutationObserver, usePreferredDark } from '@vueuse/core'
import { computed, onActivated, type Ref, shallowRef, watch, watchPostEffect } from 'vue'
import type { Config } from '../general/config/config.ts'
import type { Drawing } from './draw-chart.ts'
import { type Palette, readPalette } from './palette.ts'

/** Draws with chart.js, which loads when there is a canvas, and again whenever the figures or the theme change. It tells whether that has loaded. */
export function useCanvas(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  config: Config,
  drawing: () => Omit<Drawing, 'palette' | 'locale'> | undefined,
  onFailure: (error: unknown) => void,
): () => boolean {
  const engine = shallowRef<typeof import('./draw-chart.ts')>()
  const palette = shallowRef<Palette>()
  let chart: { resize(): void; destroy(): void } | undefined

  function readTheme() {
    const next = canvas.value?.isConnected ? readPalette(canvas.value.parentElement!) : palette.value
    if (JSON.stringify(next) !== JSON.stringify(palette.value)) palette.value = next
  }

  const ancestors = computed(() => {
    const found: HTMLElement[] = []
    for (let at = canvas.value?.closest('figure')?.parentElement; at; at = at.parentElement) found.push(at)
    return found
  })
  useMutationObserver(ancestors, readTheme, { attributeFilter: ['data-bs-theme', 'class', 'style', 'dir'] })
  watch([canvas, usePreferredDark()], readTheme, { flush: 'post' })
  onActivated(readTheme)
  watch(
    canvas,
    (element) => element && import('./draw-chart.ts').then((code) => (engine.value = code), onFailure),
  )

  watchPostEffect((onCleanup) => {
    const wanted = drawing()
    if (!engine.value || !canvas.value || !palette.value || !wanted) return
    chart = engine.value.drawChart(canvas.value, { ...wanted, palette: palette.value, locale: config.locale })
    onCleanup(() => (chart = void chart?.destroy()))
  })

  // Paper has its own colours and width, and the browser does not wait for a watcher.
  const printing = () => globalThis.matchMedia?.('print')
  useEventListener(printing(), 'change', () => {
    const wanted = drawing()
    if (!chart || !wanted) return
    chart.destroy()
    chart = engine.value!.drawChart(canvas.value!, {
      ...wanted,
      palette: readPalette(canvas.value!.parentElement!),
      locale: config.locale,
    })
  })
  return () => !!engine.value
}
