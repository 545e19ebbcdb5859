import { onMounted, watch } from 'vue'
import { page, useListener } from '../dom-effects.ts'
import type { CopyOptions } from './copy-cells.ts'

/** The clipboard cannot wait, so the code for copying loads when `isLikely` holds, or at the first press on a row. */
export function useCellCopy(options: CopyOptions, isLikely: () => boolean): void {
  let copy: ((event: ClipboardEvent) => void) | undefined
  const load = () =>
    import('./copy-cells.ts').then(
      ({ createCellCopier }) => (copy ??= createCellCopier(options)),
      // The browser then copies in its own way.
      () => {},
    )
  onMounted(() => watch(isLikely, (likely) => likely && load(), { immediate: true }))
  useListener(options.body, 'pointerdown', () => copy ?? load())
  useListener(page, 'copy', (event) => copy?.(event))
}
