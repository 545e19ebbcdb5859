import { onMounted, type Ref, watch } from 'vue'
import { page, useListener } from '../dom-effects.ts'
import type { TableColumns } from '../columns/useColumns.ts'
import type { PropsOf } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import { loadPrinter, printer } from './printer.ts'
import type { PrintedRows } from './print-limit.ts'

const MAX_COLUMNS_IN_PLACE = 6

interface PrintingOptions {
  props: PropsOf<'load' | 'virtual'>
  columns: Pick<TableColumns, 'shown'>
  rows: Pick<TableRows, 'source' | 'local' | 'childrenOf' | 'expansion'>
  printed: Ref<PrintedRows | undefined>
  isFirstPaint: Readonly<Ref<boolean>>
  root: Readonly<Ref<HTMLElement | null>>
}

/** When the whole page is printed, puts in the rows and columns that the screen leaves out. */
export function usePagePrinting({
  props,
  columns,
  rows,
  printed,
  isFirstPaint,
  root,
}: PrintingOptions): void {
  const needsSheet = ({ lines, count, total } = rows.source.value) =>
    props.virtual || lines || count() < total() || columns.shown.value.length > MAX_COLUMNS_IN_PLACE

  // The browser does not wait while it prints, so the code comes once the rows are on screen.
  onMounted(() =>
    watch(
      () => !isFirstPaint.value && needsSheet(),
      // Without it, the rows on screen are printed.
      (isNeeded) => isNeeded && loadPrinter().catch(() => {}),
      { immediate: true },
    ),
  )
  useListener(page, 'beforeprint', () => {
    // Until the code has come, the pager says that there is more.
    root.value?.toggleAttribute('data-partial', !!needsSheet() && !printer.value)
    if (needsSheet() && root.value?.offsetWidth)
      printed.value ??= printer.value?.rowsAtHand(rows, columns.shown.value.length)
  })
  useListener(page, 'afterprint', () => (printed.value = undefined))
}
