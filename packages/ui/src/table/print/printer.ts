import { shallowRef } from 'vue'

/** The code that draws a printout, once it has loaded. */
export const printer = shallowRef<typeof import('./sheet.ts')>()

export const loadPrinter = async () => (printer.value ??= await import('./sheet.ts'))
