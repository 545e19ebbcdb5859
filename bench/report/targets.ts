import { figure, figuresOf, NAMES, number, table } from './figures.ts'

const verdict = (measured: number, most: number) => (measured <= most ? 'Met' : '**Missed**')

const ratioRow = (work: string, peer: string, measured: number, most: number): string[] => [
  work,
  peer,
  `≤ ${most}×`,
  `${measured.toFixed(measured < 0.2 ? 3 : 2)}×`,
  verdict(measured, most),
]

const ratio = (work: string, job: string, name: string, peer: string, most: number, peersName = name) =>
  ratioRow(work, NAMES[peer]!, figure(job, 'strapvue', name) / figure(job, peer, peersName), most)

const besideCat = (work: string, name: string) =>
  ratioRow(
    work,
    '`cat`',
    figure('bundler', '1000', `bundler${name}`) / figure('bundler', '1000', `cat${name}`),
    1.5,
  )

const limit = (work: string, measured: number, most: number, unit = ''): string[] => [
  work,
  '',
  `≤ ${most}${unit}`,
  number(measured) + unit,
  verdict(measured, most),
]

const wide = (name: string) => figure('table-wide', 'strapvue', name)

export const scriptsOverVue = (contestant: string): number =>
  figure('size', contestant, 'js') - figure('size', 'vue', 'js')

const firstLoad = (work: string, contestant: string, most: number) =>
  limit(work, scriptsOverVue(contestant) + figure('size', contestant, 'css'), most, ' kB')

export function targetsTable(): string {
  const [fasterMixed] = ['element-plus', 'naive-ui'].sort(
    (a, b) => figure('mixed', a, 'mount') - figure('mixed', b, 'mount'),
  )
  return table(
    ['Work', 'Beside', 'Target', 'Measured', 'Result'],
    [
      ratio('Mount 1,000 fields', 'form', 'mount', 'naive-ui', 0.25),
      ratio('Mount 1,000 fields', 'form', 'mount', 'vee-validate', 0.75),
      ratio('Mount 1,000 fields', 'form', 'mount', 'hand-written-tuned', 1.5),
      ratio('Mount 1,000 fields', 'form', 'mount', 'vee-validate-tuned', 0.5),
      ratio('A keystroke', 'form', 'key', 'regle-tuned', 1),
      ratio('All CPU of a keystroke', 'form', 'keyCpu', 'regle-tuned', 1.25),
      ratio('A keystroke', 'form', 'key', 'hand-written', 1.3),
      ratio('A keystroke with 999 errors showing', 'form', 'keyAfterSubmit', 'hand-written', 1.3),
      limit('Components updated by a keystroke', figure('form-updates', 'strapvue', 'updates'), 1),
      ratio('Submit with all invalid', 'form', 'submit', 'naive-ui', 0.15),
      ratio('Submit with all invalid', 'form', 'submit', 'vee-validate-tuned', 1),
      ratio('Mount 300 selects, dates and numbers', 'mixed', 'mount', fasterMixed!, 0.25),
      ratio('First rows of 100,000', 'table', 'firstRows', 'hand-written', 2),
      ratio('First rows of 100,000', 'table', 'firstRows', 'element-plus-v2', 1),
      ratio('Sort text by locale', 'table', 'sortText', 'hand-written', 0.15),
      ratio('Sort numbers', 'table', 'sortNumber', 'hand-written', 0.4),
      ratio('Filter text', 'table', 'filter', 'element-plus-v2', 1),
      ratio('Filter text', 'table', 'filter', 'ag-grid', 0.33),
      ratio('Scrolling: 95th percentile frame', 'table', 'frameP95', 'ag-grid', 1),
      ratio('Jump to the end just after sorting', 'table', 'jumpToEnd', 'ag-grid', 1),
      ratio('Jump to the end just after sorting', 'table', 'jumpToEnd', 'tanstack-table', 1),
      ratio('Table heap', 'table', 'heap', 'ag-grid', 1),
      ratioRow('A scroll frame at 200 columns', '10 columns', wide('wideCpu') / wide('narrowCpu'), 1.5),
      limit(
        'Longest pause in an export of 10,000 × 200 cells',
        Math.max(wide('csvPause'), wide('xlsxPause')),
        100,
        ' ms',
      ),
      ratio('Group 100,000 rows', 'groups', 'group', 'tanstack-table', 0.5),
      ratioRow(
        'Group 1,000,000 rows',
        '100,000 rows',
        figure('groups-growth', 'strapvue', 'group') / figure('groups', 'strapvue', 'group'),
        12,
      ),
      ...Object.entries(figuresOf('sql'))
        .filter(([name]) => name.includes(': Group by'))
        .map(([name, { ratio }]) => ratioRow(`Group in ${name.split(':')[0]}`, '`GROUP BY`', ratio!, 1.5)),
      ...Object.entries(figuresOf('import')).map(([count, { strapvue, papa }]) =>
        ratioRow(`Import ${number(Number(count))} rows of CSV`, 'Papa Parse', strapvue! / papa!, 2),
      ),
      ratio('First of 1,000 PDF pages', 'pdf', 'firstPage', 'pdfjs-viewer', 1),
      ratio('First of 1,000 PDF pages', 'pdf', 'firstPage', 'embedpdf', 1),
      ratio('First of 1,000 PDF pages', 'pdf', 'firstPage', 'embedpdf-direct', 1.2),
      limit('PDF page canvases', figure('pdf', 'strapvue', 'canvases'), 10),
      firstLoad('Form: first-load JS and CSS', 'form-strapvue', 75),
      firstLoad('The same with CSS by part', 'form-strapvue-parts', 42),
      firstLoad('Button: first-load JS and CSS by part', 'button-strapvue-parts', 8),
      firstLoad('Table: first-load JS and CSS by part', 'table-strapvue-parts', 60),
      limit('Table: first-load JS', scriptsOverVue('table-strapvue'), 45, ' kB'),
      ratio('Parameter tables, warm beside cold', 'meta', 'warm', 'vue-component-meta', 0.1, 'cold'),
      besideCat('Bundle 1 GB of CSS', 'Ms'),
      besideCat('The same, until it is on the disk', 'FlushedMs'),
    ],
  )
}
