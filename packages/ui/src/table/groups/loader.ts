// As `../loaders.ts`, which the table's state may not import.
export const groupedRows = () => import('./useGroupedRows.ts')
