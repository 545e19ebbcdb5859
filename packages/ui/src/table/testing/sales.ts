export const fields = [
  { field: 'name' },
  { field: 'city' },
  { field: 'day', type: 'date' },
  { field: 'amount', type: 'number', aggregate: 'sum' },
]

export const makeSales = () =>
  [
    ['Oslo', '2026-01-05', 0.1],
    ['Lyon', '2026-01-31', 10],
    ['Oslo', '2026-03-01', 0.2],
    [null, '2026-03-31', 5],
    ['', null, 7],
    ['Lyon', '2026-04-01', 20],
    ['Lyon', '2026-04-02', null],
  ].map(([city, day, amount], index) => ({ id: index + 1, name: `S${index + 1}`, city, day, amount }))

/** The text of each row's cells that have any, with bars between them. */
export const linesOf = (selector) =>
  [...document.querySelectorAll(selector)].map((row) =>
    [...row.cells]
      .map((cell) => cell.textContent.replace(/\s+/g, ' ').trim())
      .filter(Boolean)
      .join(' | '),
  )
