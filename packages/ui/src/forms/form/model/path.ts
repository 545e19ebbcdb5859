import { parsePath } from '@strapvue/data/values/path.ts'
import { type KnowsPath, writeKeys } from './write-path.ts'

export * from '@strapvue/data/values/path.ts'

/** Writes a value, creating the objects and arrays that are missing on the way. */
export const setPath = (model: object, path: string, value: unknown, knows?: KnowsPath): void =>
  writeKeys(model, parsePath(path), value, knows)
