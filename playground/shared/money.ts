import { CURRENCY } from './invoices.ts'

const format = new Intl.NumberFormat('en', { style: 'currency', currency: CURRENCY })

export const formatMoney = (euros: number) => format.format(euros)
export const toCents = (euros: number) => Math.round(euros * 100)

/** Adds up in cents, where sums are exact. A line that is not filled in yet counts as nothing. */
export const totalOf = (lines: readonly { quantity: number | null; unitPrice: number | null }[]) =>
  lines.reduce((cents, line) => cents + (line.quantity ?? 0) * toCents(line.unitPrice ?? 0), 0) / 100
