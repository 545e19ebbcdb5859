import { shallowRef } from 'vue'

export interface Layer {
  element: HTMLElement
  /** What Escape does. */
  dismiss: () => void
  /** Toasts move into a modal, and keep clear of the buttons in any layer. */
  kind: 'modal' | 'popup'
}

/** What is open above the page, topmost last. Only mounted components write it, so it is empty on a server. */
export const layers = shallowRef<readonly Layer[]>([])

export const topModal = (): HTMLElement | undefined =>
  layers.value.findLast(({ kind }) => kind === 'modal')?.element

function take(event: KeyboardEvent) {
  event.preventDefault()
  event.stopPropagation()
  // A held key would close one layer after another.
  if (!event.repeat) layers.value.at(-1)!.dismiss()
}

const isEscape = (event: KeyboardEvent) =>
  event.key === 'Escape' && !event.isComposing && !event.defaultPrevented

function onKeyAnywhere(event: KeyboardEvent) {
  if (!isEscape(event)) return
  const { element } = layers.value.at(-1)!
  const path = event.composedPath()
  // Something inside may want the key for itself, as an open Select does.
  if (path.includes(element)) return
  const dialog = path.find((node) => node instanceof HTMLDialogElement)
  const isAppsOwn =
    dialog && !dialog.contains(element) && !layers.value.some((layer) => layer.element === dialog)
  if (!isAppsOwn) take(event)
}

/** Makes Escape dismiss a layer while it is on top, wherever the focus is. The result takes it off again. */
export function addLayer(layer: Layer): () => void {
  const onKeyInside = (event: KeyboardEvent) =>
    isEscape(event) && layers.value.at(-1) === layer && take(event)
  layer.element.addEventListener('keydown', onKeyInside)
  addEventListener('keydown', onKeyAnywhere, true)
  layers.value = [...layers.value, layer]
  return () => {
    layer.element.removeEventListener('keydown', onKeyInside)
    layers.value = layers.value.filter((other) => other !== layer)
    if (!layers.value.length) removeEventListener('keydown', onKeyAnywhere, true)
  }
}
