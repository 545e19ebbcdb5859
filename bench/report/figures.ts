import { medians, readResult } from '../results.ts'

export const NAMES: Record<string, string> = {
  strapvue: 'Strapvue',
  'strapvue-parts': 'Strapvue, CSS by part:',
  'hand-written': 'Hand-written Vue',
  'hand-written-tuned': 'Hand-written Vue, tuned',
  'vee-validate-tuned': 'vee-validate, tuned',
  'regle-tuned': 'Regle, tuned',
  'element-plus-v2': 'Element Plus v2',
  embedpdf: 'EmbedPDF in a worker',
  'embedpdf-direct': 'EmbedPDF on the main thread',
  'naive-ui': 'Naive UI',
  'element-plus': 'Element Plus',
  'vee-validate': 'vee-validate',
  'ag-grid': 'AG Grid',
  'tanstack-table': 'TanStack Table',
  'pdfjs-viewer': 'pdf.js PDFViewer',
  'vue-component-meta': 'vue-component-meta',
}

/** The medians of a job's last run, by contestant. */
export const figuresOf = (job: string) => medians(readResult(job).samples)

export function figure(job: string, contestant: string, name: string): number {
  const value = figuresOf(job)[contestant]?.[name]
  if (value === undefined)
    throw new Error(`The last run of ${job} has no ${name} for ${contestant}. Run it whole.`)
  return value
}

export const number = (value?: number): string =>
  value === undefined ? '' : value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 })

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
