/** Asks for one page after another, until one is empty or the reader stops. */
export async function* serverPages<TAnswer>(
  pageItems: number,
  ask: (page: { pageIndex: number; pageItems: number }) => Promise<TAnswer>,
  entriesOf: (answer: TAnswer) => readonly unknown[],
): AsyncGenerator<TAnswer, void> {
  for (let pageIndex = 1; ; pageIndex++) {
    const answer = await ask({ pageIndex, pageItems })
    const { length } = entriesOf(answer)
    yield answer
    if (!length) return
    // A server that caps the page size would otherwise have entries skipped.
    if (pageIndex === 1) pageItems = length
  }
}
