import { type Assembler, copy, type Source } from './assembler.ts'
import { dictLike, nameOf } from './engine-document.ts'
import { type Dict, isDict } from './engine-widget.ts'

const firstOf = (range: Dict) => Number(range.get('St') ?? 1)

/** Many programs label pages 1, 2, 3. Those go on counting in a joined file, as pages without labels do. */
function rangesOf({ pageLabels }: Source): [number, Dict][] {
  const ranges = [...(pageLabels ?? [])].filter(([, range]) => isDict(range)).sort(([a], [b]) => a - b)
  const isPosition = ([start, range]: [number, Dict]) =>
    nameOf(range.get('S')) === 'D' && !range.get('P') && firstOf(range) === start + 1
  return ranges.every(isPosition) ? [] : ranges
}

/** pdf.js keeps the page labels of a single file only. */
export function joinLabels(into: Assembler, sources: Source[]): void {
  const ranges = new Map(sources.map((source) => [source, rangesOf(source)]))
  if (sources.length < 2 || ![...ranges.values()].flat().length) return
  const labels: [number, Dict][] = (into.pageLabels = [])
  let last: { range?: Dict; number: number } | undefined
  into.oldPages.forEach(({ documentData: source, page: { pageIndex } }, index) => {
    const [start = 0, range] = ranges.get(source)!.findLast(([from]) => from <= pageIndex) ?? []
    const number = range ? firstOf(range) + pageIndex - start : index + 1
    const continues = last && last.range === range && last.number + 1 === number
    last = { range, number }
    if (continues) return
    const label = range ? (copy(into, source, range) as Dict) : dictLike(into.rootDict)
    if (!range) label.setIfName('S', 'D')
    label.set('St', number)
    labels.push([index, label])
  })
}
