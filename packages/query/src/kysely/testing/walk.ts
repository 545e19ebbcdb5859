/** Follows the cursors from the first page to the last, and gives all items. */
export async function walk(run, query) {
  const items = []
  for (let after = ''; after !== undefined;) {
    const page = await run({ ...query, after, summary: false })
    items.push(...page.items)
    if (items.length > 5000) throw new Error('The cursors go round in a circle.')
    after = page.next
  }
  return items
}
