export const SIZE = 100

type Value = number | string | null | undefined

/** The paths of a sparkline in a square of `SIZE`. What is no number is a gap. */
export function sparklinePaths(
  values: readonly Value[],
  type: 'line' | 'area' | 'bar',
): { line?: string; fill?: string } {
  const numbers = values.map((value) => (value == null || value === '' ? NaN : Number(value)))
  // Bars and areas stand on zero, or their sizes would mislead.
  const known = numbers.filter(Number.isFinite).concat(type === 'line' ? [] : [0])
  const low = known.reduce((a, b) => Math.min(a, b), Infinity)
  const high = known.reduce((a, b) => Math.max(a, b), -Infinity)
  const round = (value: number) => Math.round(value * 100) / 100
  const y = (value: number) =>
    round(high === low ? (type === 'line' ? SIZE / 2 : SIZE) : ((high - value) / (high - low)) * SIZE)
  if (type === 'bar') {
    const width = SIZE / numbers.length
    const bar = (value: number, index: number) =>
      `M${round((index + 0.1) * width)} ${y(0)}V${y(value)}h${round(width * 0.8)}V${y(0)}Z`
    return { fill: numbers.map((value, index) => (Number.isFinite(value) ? bar(value, index) : '')).join('') }
  }
  const runs: [x: number, y: number][][] = []
  numbers.forEach((value, index) => {
    if (!Number.isFinite(value)) return
    if (!Number.isFinite(numbers[index - 1])) runs.push([])
    runs
      .at(-1)!
      .push([round(numbers.length > 1 ? (index / (numbers.length - 1)) * SIZE : SIZE / 2), y(value)])
  })
  // A lone point is drawn by the round ends of a line of no length.
  const trace = (run: number[][]) =>
    `M${run.map((point) => point.join(' ')).join('L')}${run.length > 1 ? '' : 'h0'}`
  return {
    line: runs.map(trace).join(''),
    fill: type === 'area' ? runs.map((run) => `${trace(run)}V${y(0)}H${run[0]![0]}Z`).join('') : undefined,
  }
}
