import { summarize } from '../repositories/summary.ts'

export default defineRoute((_, database) => summarize(database))
