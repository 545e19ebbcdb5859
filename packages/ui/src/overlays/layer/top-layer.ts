// jsdom and happy-dom have no top layer. There an element is shown in its place, where a test can find it.

export function showPopover(element: HTMLElement | null | undefined): void {
  if (element?.showPopover) element.showPopover()
  else element?.removeAttribute('popover')
}

export function showModal(dialog: HTMLDialogElement): void {
  if (dialog.showModal) dialog.showModal()
  else dialog.setAttribute('open', '')
}

export function closeModal(dialog: HTMLDialogElement): void {
  if (dialog.close) dialog.close()
  else dialog.removeAttribute('open')
}
