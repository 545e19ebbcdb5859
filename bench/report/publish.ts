// Rewrites the figures of the docs' performance page, and its chart, from the last runs.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { benchRoot, repository } from '../harness/paths.ts'
import { readResult } from '../results.ts'
import { chartSvg } from './chart.ts'
import { figure, figuresOf, NAMES, number, table } from './figures.ts'
import { scriptsOverVue, targetsTable } from './targets.ts'

const FORM = {
  mount: 'Mount',
  key: 'Keystroke',
  submit: 'Submit',
  keyAfterSubmit: 'Keystroke after it',
  heap: 'Heap, MB',
}
const TABLE = {
  firstRows: 'First rows',
  sortText: 'Sort text',
  sortNumber: 'Sort numbers',
  filter: 'Filter',
  jumpToEnd: 'Jump to end',
  frameP95: 'Frame, p95',
  frameCpu: 'CPU a frame',
  heap: 'Heap, MB',
}
const WIDE_TABLE = {
  narrowCpu: 'CPU a frame at 10 columns',
  wideCpu: 'At 200',
  sidewaysCpu: 'Sideways',
  csv: 'CSV export',
  xlsx: 'xlsx export',
}
const PDF = {
  firstPage: 'First page',
  laidOut: 'With all laid out',
  lastPage: 'Jump to the last',
  frameP95: 'Frame, p95',
  frameCpu: 'CPU a frame',
  canvases: 'Canvases',
  heap: 'Heap, MB',
  memory: 'With workers, MB',
}

const SOURCES = {
  page: 'A page with labels',
  statements: 'Its statements',
  sorted: 'Sorted by label',
  searched: 'Searched',
  choices: 'Choices',
  saved: 'A save',
}

const ownFirst = (names: string[]) =>
  names.toSorted((a, b) => Number(b.includes('strapvue')) - Number(a.includes('strapvue')))

function jobTable(subject: string, job: string, columns: Record<string, string>, larger?: string): string {
  const row = (label: string, figures = {} as Record<string, number>) => [
    label,
    ...Object.keys(columns).map((name) =>
      `${name}Cpu` in figures
        ? `${number(figures[name])} (${number(figures[`${name}Cpu`])})`
        : number(figures[name]),
    ),
  ]
  const figures = figuresOf(job)
  const rows = ownFirst(Object.keys(figures)).map((contestant) =>
    row(NAMES[contestant]!, figures[contestant]),
  )
  if (larger) rows.push(row(`Strapvue with ${larger}`, figuresOf(`${job}-growth`).strapvue))
  return table([subject, ...Object.values(columns)], rows)
}

function sizeTable(): string {
  const rows = ['button', 'form', 'table'].flatMap((app) =>
    ownFirst(Object.keys(figuresOf('size')).filter((name) => name.startsWith(app))).map((name) => [
      `${NAMES[name.slice(app.length + 1)]} ${app}`,
      ...[scriptsOverVue(name), figure('size', name, 'css'), figure('size', name, 'lazy')].map(number),
    ]),
  )
  return table(['Gzipped kB', 'JS over Vue', 'CSS', 'Loaded on use'], rows)
}

function setting(): string {
  const { dependencies } = JSON.parse(readFileSync(join(benchRoot, 'package.json'), 'utf8'))
  const versions = Object.entries(dependencies).map((entry) => entry.join(' '))
  const { chromium, samples } = readResult('form')
  const machine = `${cpus().length} cores of ${cpus()[0]!.model.trim()} with ${Math.round(totalmem() / 2 ** 30)} GiB`
  return `Times are medians of ${samples.strapvue!.length} runs, in milliseconds, on ${machine}, in headless Chromium ${chromium}. In brackets is the main thread's CPU time until the page is idle. Versions: ${versions.join(', ')}.`
}

const sections = [
  '## Targets',
  targetsTable(),
  '## Figures',
  setting(),
  jobTable('1,000 fields', 'form', FORM, '10,000'),
  jobTable('300 mixed fields', 'mixed', { mount: 'Mount' }),
  jobTable('100,000 × 10 cells', 'table', TABLE, '1,000,000 rows'),
  jobTable('10,000 × 200 cells', 'table-wide', WIDE_TABLE),
  jobTable('100,000 rows in groups', 'groups', { group: 'Group', open: 'Open a group' }, '1,000,000 rows'),
  jobTable('1,000 pages', 'pdf', PDF, '10,000'),
  table(
    ['SQL', 'Strapvue', 'By hand', 'Ratio'],
    Object.entries(figuresOf('sql')).map(([name, { strapvue, byHand, ratio }]) => [
      name,
      strapvue!.toFixed(2),
      byHand!.toFixed(2),
      ratio!.toFixed(1),
    ]),
  ),
  table(
    ['100,000 products, 50,000 suppliers', ...Object.values(SOURCES)],
    Object.entries(figuresOf('sources')).map(([name, figures]) => [
      name,
      ...Object.keys(SOURCES).map((job) => number(figures[job])),
    ]),
  ),
  table(
    ['CSV rows of 7 cells', '`readRows`', 'Papa Parse, converted by hand'],
    Object.entries(figuresOf('import')).map(([count, { strapvue, papa }]) =>
      [Number(count), strapvue, papa].map(number),
    ),
  ),
  sizeTable(),
  table(
    ['100 mounts and unmounts', 'Heap before, MB', 'Heap after, MB'],
    Object.entries({ form: 'Form of 200 fields', table: 'Table of 10,000 rows', pdf: 'PDF of 10 pages' }).map(
      ([suite, label]) => [
        label,
        ...['heapBefore', 'heapAfter'].map((name) => number(figure(`${suite}-leak`, 'strapvue', name))),
      ],
    ),
  ),
  jobTable(`Describing ${figure('meta', 'strapvue', 'components')} components`, 'meta', {
    cold: 'Cold',
    warm: 'Warm',
  }),
  table(
    [
      'CSS input, MB',
      '`strapvue-css`',
      '`cat`',
      '`strapvue-css`, on disk',
      '`cat`, on disk',
      'Peak memory, MB',
    ],
    Object.values(figuresOf('bundler')).map((run) =>
      [
        run.megabytes,
        run.bundlerMs,
        run.catMs,
        run.bundlerFlushedMs,
        run.catFlushedMs,
        run.peakMegabytes,
      ].map(number),
    ),
  ),
  jobTable('Minifying', 'minifier', { megabytes: 'Input, MB', ms: 'Time', peakMegabytes: 'Peak memory, MB' }),
]

const page = join(repository, 'docs/content/guide/performance.md')
writeFileSync(
  page,
  readFileSync(page, 'utf8').replace(
    /^## Targets[^]*?(?=^## Reading)/m,
    () => `${sections.join('\n\n')}\n\n`,
  ),
)
writeFileSync(join(repository, 'docs/public/performance.svg'), chartSvg())
