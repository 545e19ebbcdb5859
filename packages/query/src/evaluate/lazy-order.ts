export type Compare = (left: number, right: number) => number

const SMALL_RANGE = 128
const MAX_SAMPLE = 255

/**
 * Sorts `indexes` in place, but only as far as it is asked to: the returned function puts the given range of
 * positions in their final order. The first screen of n rows costs about n comparisons, not n log n.
 * `compare` must never call two different indexes equal.
 */
export function lazyOrder(indexes: Uint32Array, compare: Compare): (start: number, end: number) => void {
  const settled = new Uint8Array(indexes.length)
  let seed = 1

  /** Picks from a sample, so that `position` lands on the smaller side of the pivot. */
  function choosePivot(low: number, high: number, position: number) {
    const size = high - low
    const sample = Array.from({ length: Math.min(MAX_SAMPLE, Math.ceil(Math.sqrt(size))) }, () => {
      seed = (seed * 48_271) % 2_147_483_647
      return low + (seed % size)
    }).sort((left, right) => compare(indexes[left]!, indexes[right]!))
    const nearStart = position - low < high - position
    const distance = nearStart ? position - low : high - position
    // Reaching further the deeper the reader has scrolled keeps the number of long passes logarithmic.
    const reach = distance * 1.5 + Math.min(position, indexes.length - position) + SMALL_RANGE / 2
    const rank = Math.min(sample.length >> 1, Math.ceil((reach / size) * sample.length) + 1)
    return sample[nearStart ? rank : sample.length - 1 - rank]!
  }

  function swap(left: number, right: number) {
    const kept = indexes[left]!
    indexes[left] = indexes[right]!
    indexes[right] = kept
  }

  function partition(low: number, high: number, pivotPosition: number) {
    const pivot = indexes[pivotPosition]!
    swap(pivotPosition, high - 1)
    let boundary = low
    for (let position = low; position < high - 1; position++) {
      if (compare(indexes[position]!, pivot) < 0) swap(position, boundary++)
    }
    swap(boundary, high - 1)
    settled[boundary] = 1
  }

  return (start, end) => {
    for (let position = start; position < end; position++) {
      while (!settled[position]) {
        const low = settled.lastIndexOf(1, position) + 1
        const next = settled.indexOf(1, position)
        const high = next < 0 ? indexes.length : next
        if (high - low <= SMALL_RANGE || (low >= start && high <= end)) {
          indexes.subarray(low, high).sort(compare)
          settled.fill(1, low, high)
        } else partition(low, high, choosePivot(low, high, position))
      }
    }
  }
}
