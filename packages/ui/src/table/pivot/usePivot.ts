import { clampPage } from '@strapvue/query'
import { computed, type Ref, ref, shallowRef, watch } from 'vue'
import type { Row } from '../inputs.ts'
import { bindMeasures } from '../reports/measures.ts'
import type { ReportProps } from '../reports/report-props.ts'
import { useReport } from '../reports/useReport.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { columnsOfPivot } from './pivot-columns.ts'
import { type PivotLayout, readPivot } from './read-pivot.ts'

const MAX_DRAWN_CELLS = 10_000
const MAX_EXPORTED_CELLS = 500_000

type Props = ReportProps<Row> & { maxColumns: number; pageSize: number }

export function usePivot(
  props: Props,
  model: Ref<Partial<PivotLayout> | undefined>,
  onError: (error: unknown) => void,
) {
  const report = useReport(props, onError)
  const layout = computed((): PivotLayout => {
    const { rows, columns, values } = model.value ?? {}
    return { rows: rows ?? [], columns: columns ?? [], values: values ?? [] }
  })
  const pageIndex = ref(1)
  const exportFailure = shallowRef<{ error: unknown }>()
  watch(
    () =>
      JSON.stringify([layout.value.rows, props.query], (_, value) =>
        typeof value === 'bigint' ? String(value) : value,
      ),
    () => (pageIndex.value = 1),
  )

  function request() {
    const fixed: PivotLayout = JSON.parse(JSON.stringify(layout.value))
    return { layout: fixed, measures: bindMeasures(fixed.values, report), maxColumns: props.maxColumns }
  }

  const state = report.useResult(
    () => [layout.value, pageIndex.value, props.pageSize, props.maxColumns],
    async (signal) => {
      const page = { pageIndex: pageIndex.value, pageItems: props.pageSize }
      const pivot = await readPivot(report, { ...request(), maxCells: MAX_DRAWN_CELLS, page }, signal)
      if (!signal.aborted) pageIndex.value = clampPage(page.pageIndex, pivot.total, page.pageItems)
      return pivot
    },
  )

  async function exportRows(format: ExportFormat, options: ExportOptions = {}): Promise<Blob> {
    const { signal = new AbortController().signal } = options
    const [{ writePivot }, pivot] = await Promise.all([
      import('./write-pivot.ts'),
      readPivot(report, { ...request(), maxCells: MAX_EXPORTED_CELLS }, signal),
    ])
    return writePivot(pivot, report, format, options)
  }

  async function download(format: ExportFormat) {
    exportFailure.value = undefined
    try {
      const [{ saveFile }, file] = await Promise.all([import('../export/file-writer.ts'), exportRows(format)])
      saveFile(file, `${props.label ?? 'export'}.${format}`)
    } catch (error) {
      exportFailure.value = { error }
      onError(error)
    }
  }

  const columns = computed(() => (state.value.result ? columnsOfPivot(state.value.result, report) : []))
  return { report, layout, pageIndex, state, columns, exportRows, download, exportFailure }
}
