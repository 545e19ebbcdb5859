import { figuresOf, NAMES, number } from './figures.ts'

const PANELS = [
  ['Mount 1,000 fields', 'form', 'mount'],
  ['Submit 1,000 invalid fields', 'form', 'submit'],
  ['First rows of 100,000', 'table', 'firstRows'],
  ['Sort 100,000 names', 'table', 'sortText'],
] as const
const [PANEL_WIDTH, PANEL_HEIGHT, LABEL_WIDTH, BAR_WIDTH, ROW_HEIGHT] = [470, 250, 175, 205, 24]

const STYLE = `text{font:13px system-ui,sans-serif;fill:#495057}.title,.own text{font-weight:600;fill:#000}rect{fill:#adb5bd}.own rect{fill:#0d6efd}
@media(prefers-color-scheme:dark){text{fill:#ced4da}.title,.own text{fill:#fff}rect{fill:#6c757d}.own rect{fill:#6ea8fe}}`

function panel([title, job, name]: (typeof PANELS)[number], place: number) {
  const bars = Object.entries(figuresOf(job))
    .map(([contestant, figures]) => ({ contestant, ms: figures[name]! }))
    .sort((a, b) => a.ms - b.ms)
  const rows = bars.map(({ contestant, ms }, row) => {
    const width = Math.max(2, Math.round((BAR_WIDTH * ms) / bars.at(-1)!.ms))
    return (
      `<g${contestant === 'strapvue' ? ' class="own"' : ''} transform="translate(0 ${28 + row * ROW_HEIGHT})"><text y="13">${NAMES[contestant]}</text>` +
      `<rect x="${LABEL_WIDTH}" width="${width}" height="17" rx="2"/><text x="${LABEL_WIDTH + width + 6}" y="13">${number(ms)} ms</text></g>`
    )
  })
  const corner = `${(place % 2) * PANEL_WIDTH} ${Math.floor(place / 2) * PANEL_HEIGHT}`
  return `<g transform="translate(${corner})"><text class="title" y="15">${title}</text>\n${rows.join('\n')}</g>`
}

export function chartSvg(): string {
  const [width, height] = [2 * PANEL_WIDTH, 2 * PANEL_HEIGHT - 4 * ROW_HEIGHT]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><style>${STYLE}</style>\n${PANELS.map(panel).join('\n')}</svg>\n`
}
