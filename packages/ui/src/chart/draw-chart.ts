import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  type Scale,
  type ScriptableLineSegmentContext,
  SubTitle,
  Tooltip,
} from 'chart.js'
import { numberFormat } from '../forms/input/intl-cache.ts'
import type { Row } from '../table/inputs.ts'
import type { Palette } from './palette.ts'
import type { ChartProps } from './types.ts'
import type { Figures, Point } from './useChartData.ts'

export interface Drawing extends Pick<ChartProps<Row>, 'type' | 'horizontal' | 'colors'> {
  figures: Figures
  palette: Palette
  locale: string
  onSelect?: (point: Point) => void
}

const MAX_NAME = 28
const MAX_LINE = 44
const MAX_DOTS = 60
const FONT_SIZE = 12
const shortened = (name: string) =>
  [...name].length > MAX_NAME ? `${[...name].slice(0, MAX_NAME - 1).join('')}…` : name

/** Chart.js leaves room for the first name to hang over on the left, even where a reversed axis has the last one there. */
function fitLastName(axis: Scale, fontFamily: string) {
  const last = axis.ticks.at(-1)
  if (!last) return
  const { ctx, labelRotation } = axis
  ctx.save()
  ctx.font = `${FONT_SIZE}px ${fontFamily}`
  const { width } = ctx.measureText(String(last.label))
  ctx.restore()
  const overhang = labelRotation ? Math.cos((labelRotation * Math.PI) / 180) * width : width / 2
  axis.paddingLeft = Math.max(axis.paddingLeft, overhang + FONT_SIZE / 2)
}

/** Lines that name the rings from the outside in. A canvas wraps no text. */
function ringNames(series: Figures['series']): string[] {
  const lines: string[] = []
  for (const [index, { name }] of series.entries()) {
    const entry = `${index + 1}. ${shortened(name)}`
    const joined = `${lines.at(-1)}   ${entry}`
    if (lines.length && joined.length <= MAX_LINE) lines[lines.length - 1] = joined
    else lines.push(entry)
  }
  return lines
}

function configure({
  type = 'bar',
  horizontal,
  colors = {},
  figures,
  palette,
  locale,
  onSelect,
}: Drawing): ChartConfiguration {
  const { categories, series } = figures
  const [isRing, isLine, stacked] = [
    type === 'doughnut',
    type === 'line' || type === 'area',
    type === 'stacked-bar',
  ]
  const lies = horizontal && !isRing && !isLine
  const chosen = (key: unknown) =>
    Object.hasOwn(colors, String(key)) ? palette.roles[colors[String(key)]!] : undefined
  const colorAt = (key: unknown, index: number) =>
    chosen(key) ?? palette.series[index % palette.series.length]!
  const font = { family: palette.fontFamily, size: FONT_SIZE }
  const pointAt = ({ datasetIndex, index }: { datasetIndex: number; index: number }) =>
    series[datasetIndex]!.points[index]!
  const ticks = { color: palette.text, font }
  const along = {
    stacked,
    reverse: palette.isRtl && !lies,
    position: lies && palette.isRtl ? 'right' : undefined,
    afterFit: (axis: Scale) => palette.isRtl && !lies && fitLastName(axis, palette.fontFamily),
    grid: { display: false },
    border: { color: palette.line },
    ticks: {
      ...ticks,
      autoSkip: !lies || categories.length > MAX_DOTS,
      callback: (index: number) => shortened(categories[index]?.name ?? ''),
    },
  }
  const isWhole = series.every(({ points }) =>
    points.every(({ value }) => value === null || Number.isInteger(value)),
  )
  // One axis serves all series, so it names a unit only if they write a figure alike.
  const sharesUnit = new Set(series.map(({ format }) => format(1))).size === 1
  const across = {
    stacked,
    beginAtZero: true,
    reverse: palette.isRtl && lies,
    position: !lies && palette.isRtl ? 'right' : undefined,
    grid: { color: palette.line },
    border: { display: false },
    ticks: {
      ...ticks,
      maxTicksLimit: lies ? 4 : 6,
      precision: isWhole ? 0 : undefined,
      callback: (value: number) =>
        sharesUnit
          ? series[0]!.format(value)
          : numberFormat(locale, { maximumSignificantDigits: 15 }).format(value),
    },
  }

  // The blanks are no step along the axis, so no line leads to them or away.
  const unlessBlank = ({ p0DataIndex, p1DataIndex }: ScriptableLineSegmentContext) =>
    [p0DataIndex, p1DataIndex].some((at) => categories[at]?.key === null) ? 'transparent' : undefined

  const datasets = series.map(({ key, name, points }, index) => {
    const color = colorAt(key, index)
    const byCategory = categories.map((category, at) =>
      isRing ? colorAt(category.key, at) : (chosen(category.key) ?? color),
    )
    const look = isLine
      ? {
          borderColor: color,
          pointBackgroundColor: color,
          backgroundColor: color.replace(/[\d.]+\)$/, '0.2)'),
          fill: type === 'area',
          segment: { borderColor: unlessBlank, backgroundColor: unlessBlank },
          borderWidth: 2,
          pointRadius: points.length > MAX_DOTS ? 1.5 : 3,
          pointHitRadius: 12,
        }
      : {
          backgroundColor: isRing || series.length === 1 ? byCategory : color,
          borderColor: palette.background,
          borderWidth: isRing ? 2 : 0,
          maxBarThickness: 56,
        }
    return { label: name, data: points.map(({ value }) => value), ...look }
  })

  return {
    type: isRing ? 'doughnut' : isLine ? 'line' : 'bar',
    data: { labels: categories.map(({ name }) => name), datasets },
    options: {
      locale,
      animation: false,
      maintainAspectRatio: false,
      indexAxis: lies ? 'y' : 'x',
      scales: isRing ? {} : lies ? { x: across, y: along } : { x: along, y: across },
      onClick: (_, [element]) => element && onSelect?.(pointAt(element)),
      onHover: (_, [element], { canvas }) =>
        (canvas.style.cursor = element && onSelect && pointAt(element).group ? 'pointer' : ''),
      plugins: {
        legend: {
          display: isRing || series.length > 1 || series[0]?.key !== undefined,
          position: 'bottom',
          rtl: palette.isRtl,
          labels: { ...ticks, boxWidth: 12 },
        },
        subtitle: {
          ...ticks,
          display: isRing && series.length > 1,
          text: ringNames(series),
          padding: { bottom: 8 },
        },
        tooltip: {
          rtl: palette.isRtl,
          titleFont: font,
          bodyFont: font,
          callbacks: {
            label: ({ datasetIndex, dataIndex }) =>
              `${series[datasetIndex]!.name}: ${pointAt({ datasetIndex, index: dataIndex }).text}`,
          },
        },
      },
    },
  } as ChartConfiguration
}

export function drawChart(canvas: HTMLCanvasElement, drawing: Drawing): { resize(): void; destroy(): void } {
  Chart.register(
    ArcElement,
    BarController,
    BarElement,
    CategoryScale,
    DoughnutController,
    Filler,
    Legend,
    LinearScale,
    LineController,
    LineElement,
    PointElement,
    SubTitle,
    Tooltip,
  )
  return new Chart(canvas, configure(drawing))
}
