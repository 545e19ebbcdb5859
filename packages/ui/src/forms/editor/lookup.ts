import { type App, inject, type InjectionKey, provide } from 'vue'
import { type Option, type OptionInput, toOption } from '../select/options.ts'
import { isPromise } from '../form/model/values.ts'
import type { Awaitable } from '../../foundation/types.ts'

/** The choices of a field: a list, or a function of the model. */
export type Lookup<TModel = Record<string, unknown>> =
  | readonly OptionInput[]
  | ((model: TModel, context: { signal: AbortSignal }) => Awaitable<readonly OptionInput[]>)

/** Gives the choices that an app knows under a key, such as `countries`. */
export type LookupService = (
  key: string,
  context: { data: unknown; signal: AbortSignal },
) => Awaitable<readonly OptionInput[]>

/** The keys of an `EditorItem` that say where its choices come from. */
export interface LookupSource<TModel> {
  lookup?: Lookup<TModel>
  lookupKey?: string
  lookupData?: unknown
  lookupService?: LookupService
}

const serviceKey: InjectionKey<LookupService> = Symbol('lookup service')

/** Answers `lookupKey` for everything inside the calling component, or in the whole of `app`. */
export function provideLookupService(service: LookupService, app?: App): void {
  if (app) app.provide(serviceKey, service)
  else provide(serviceKey, service)
}

export const injectLookupService = (): LookupService | undefined => inject(serviceKey, undefined)

export const hasLookup = <TModel>(item: LookupSource<TModel>): boolean => !!(item.lookup || item.lookupKey)

/** Whether its values are shown by labels. */
export const hasChoices = <TModel>(item: LookupSource<TModel> & { reference?: object }): boolean =>
  hasLookup(item) || !!item.reference

/** The item's choices. The result is a promise only if the source gives one. */
export function resolveLookup<TModel>(
  item: LookupSource<TModel>,
  model: TModel,
  { signal, service }: { signal: AbortSignal; service?: LookupService },
): Awaitable<Option[]> {
  const { lookup, lookupKey, lookupData, lookupService = service } = item
  let found: Awaitable<readonly OptionInput[]> = []
  if (lookup) found = typeof lookup === 'function' ? lookup(model, { signal }) : lookup
  else if (lookupKey) {
    if (!lookupService) throw new Error(`Strapvue: the lookup "${lookupKey}" needs provideLookupService().`)
    found = lookupService(lookupKey, { data: lookupData, signal })
  }
  function toOptions(inputs: readonly OptionInput[]) {
    if (!inputs?.map) throw new TypeError('Strapvue: a lookup must give a list.')
    return inputs.map((input) => toOption(input))
  }
  return isPromise(found) ? Promise.resolve(found).then(toOptions) : toOptions(found)
}
