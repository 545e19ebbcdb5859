import type { InjectionKey } from 'vue'
import { getPath, parentPath } from '../model/path.ts'
import { isEmptyValue } from '../model/values.ts'

/** Provided by whoever lays a schema's output over the form's model, and so loses nothing that the schema strips. */
export const mergesOutputKey: InjectionKey<boolean> = Symbol()

/** Whether a schema's output lacks what the model holds at a path, with nothing new beside it that could stand for it. */
export function isDropped(path: string, model: unknown, output: unknown): boolean {
  if ([getPath(model, path)].flat().every(isEmptyValue) || getPath(output, path) !== undefined) return false
  const parent = parentPath(path)
  const [given, made] = [model, output].map((root) => (parent ? getPath(root, parent) : root))
  if (made === undefined) return !!parent && isDropped(parent, model, output)
  return Object(made) === made && Object.keys(made!).every((key) => key in (given as object))
}
