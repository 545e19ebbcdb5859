/** Moves each picked entry one place, past a neighbour that is not picked and that it `mayPass`. */
export function shiftEntries<T>(
  list: readonly T[],
  isPicked: (entry: T) => boolean,
  direction: number,
  mayPass: (entry: T, other: T) => boolean = () => true,
): T[] {
  const next = direction < 0 ? [...list] : list.toReversed()
  for (let at = 1; at < next.length; at++) {
    const [before, entry] = [next[at - 1]!, next[at]!]
    if (isPicked(entry) && !isPicked(before) && mayPass(entry, before))
      [next[at - 1], next[at]] = [entry, before]
  }
  return direction < 0 ? next : next.reverse()
}
