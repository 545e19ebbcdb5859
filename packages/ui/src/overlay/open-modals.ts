import { shallowRef } from 'vue'

/** The modal dialogs on the page, topmost last. Only mounted components write it, so it is empty on a server. */
export const openModals = shallowRef<readonly HTMLDialogElement[]>([])
