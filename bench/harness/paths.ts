import { join } from 'node:path'

export const benchRoot = join(import.meta.dirname, '..')
export const repository = join(benchRoot, '..')
export const builds = join(benchRoot, 'dist')
