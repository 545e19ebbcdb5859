import { expect, onTestFinished, test, vi } from 'vitest'
import { cellsOf, mountTable } from '../testing/tables.ts'

const items = [{ id: 1, status: 2 }]
const choices = [{ value: 2, label: 'Paid' }]
const tableWith = (lookup) => mountTable({ items, columns: [{ field: 'status', lookup }] }).table
const csvOf = async (table, options) => (await table.exportRows('csv', options)).text()
const slowly = () => new Promise((resolve) => setTimeout(resolve, 500, choices))

test('an export waits for the labels', async () => {
  expect(await csvOf(tableWith(slowly))).toBe('Status\r\nPaid\r\n')
})

test('printing waits for the labels', async () => {
  let printed
  const print = vi.spyOn(window, 'print').mockImplementation(() => (printed = cellsOf('Status')))
  onTestFinished(() => print.mockRestore())
  await tableWith(slowly).print()
  expect(printed).toEqual(['Paid'])
})

test('an export asks a failed lookup again, and fails with it', async () => {
  const lookup = vi.fn().mockRejectedValue(new Error('Offline'))
  const table = tableWith(lookup)
  await expect(csvOf(table)).rejects.toThrow('Offline')
  lookup.mockResolvedValue(choices)
  expect(await csvOf(table)).toBe('Status\r\nPaid\r\n')
})

test('refresh() asks a failed lookup again, and no other', async () => {
  const lookup = vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue(choices)
  const table = tableWith(lookup)
  for (let round = 0; round < 3; round++) table.refresh()
  await expect.poll(() => document.querySelector('tbody').textContent).toBe('Paid')
  expect(lookup).toHaveBeenCalledTimes(2)
})

test('the wait can be cancelled', async () => {
  const table = tableWith(() => new Promise(() => {}))
  await expect(csvOf(table, { signal: AbortSignal.timeout(200) })).rejects.toThrow('timed out')
})

test('a lookup that needs a request for each row is not waited for', async () => {
  expect(await csvOf(tableWith(async (row) => row.id && choices))).toBe('Status\r\n2\r\n')
})
