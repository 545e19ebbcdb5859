import { sameData } from '../form/model/values.ts'
import { identify, type Option } from './options.ts'

const isId = (key: unknown) => ['string', 'number', 'bigint'].includes(typeof key)

/**
 * Makes a function that gives the option that a model's value stands for. Failing an exact match, `"1"` finds
 * 1, as drivers and URLs mix the two up, and a copy of an object finds that object.
 */
export function createOptionFinder<T>(
  options: readonly Option<T>[],
  valueKey?: string,
): (value: unknown) => Option<T> | undefined {
  let exact: Map<unknown, Option<T>> | undefined
  let byText: Map<unknown, Option<T>> | undefined
  const indexBy = (keyOf: (key: unknown) => unknown) =>
    new Map(options.toReversed().map((option) => [keyOf(identify(option.value, valueKey)), option]))

  return (value) => {
    const key = identify(value, valueKey)
    const found = (exact ??= indexBy((own) => own)).get(key)
    if (found || key == null) return found
    if (isId(key)) return (byText ??= indexBy((own) => isId(own) && String(own))).get(String(key))
    if (typeof key !== 'object' || !Object.keys(key).length) return undefined
    return options.find((option) => typeof option.value === 'object' && sameData(option.value, value))
  }
}
