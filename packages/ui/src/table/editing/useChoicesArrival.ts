import type { EditorItem } from '../../forms/editor/editor-item.ts'
import { injectLookupService } from '../../forms/editor/lookup.ts'
import { isPromise } from '../../forms/form/model/values.ts'

/** Gives an item that asks for its choices as the given one does, and tells when an answer is awaited. */
export function useChoicesArrival(given: EditorItem) {
  const provided = injectLookupService()
  const { lookup, lookupService = provided } = given
  let arrival: Promise<unknown> | undefined

  function note<Answer>(answer: Answer) {
    // The editor draws the answer some promises later.
    if (isPromise(answer))
      arrival = Promise.allSettled([answer]).then(() => new Promise((resolve) => setTimeout(resolve)))
    return answer
  }

  const item: EditorItem = {
    ...given,
    lookup: typeof lookup === 'function' ? (model, context) => note(lookup(model, context)) : lookup,
    lookupService: lookupService && ((key, context) => note(lookupService(key, context))),
  }
  return { item, arrival: () => arrival }
}
