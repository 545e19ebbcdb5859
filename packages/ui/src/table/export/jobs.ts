// One module to load for both: the name of each further one would weigh on the table's first load.
export { printAll } from '../print/print-all.ts'
export { asAsked } from './as-asked.ts'
export { download, writeFile } from './write-file.ts'
