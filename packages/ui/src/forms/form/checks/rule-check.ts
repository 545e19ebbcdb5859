import { computed } from 'vue'
import { Check, type CheckTools } from './check.ts'
import { sameRules, sameSource } from '@strapvue/data/rules/run-rules.ts'
import { isPromise } from '../model/values.ts'

type AnyRule = Parameters<typeof sameRules>[0][number]

/** A check by a list of rules that a render may replace with an equivalent list at any time. */
export class RuleCheck<TRule extends AnyRule, Result> extends Check<Result> {
  private readonly usesOldRules: () => boolean

  constructor(
    readRules: () => readonly TRule[],
    run: (rules: readonly TRule[], tools: CheckTools) => Result | PromiseLike<Result>,
    onFailure: () => Result,
  ) {
    let newest: readonly TRule[] = []
    let used = newest
    let asynchronous = false
    // Asking again for each new closure would never end where the pending state itself causes a render.
    const trigger = computed<readonly TRule[]>((old) => {
      newest = readRules()
      return old && sameRules(old, newest, asynchronous ? sameSource : Object.is) ? old : newest
    })
    super((tools) => {
      void trigger.value
      const result = run((used = newest), tools)
      asynchronous = isPromise(result)
      return result
    }, onFailure)
    this.usesOldRules = () => !sameRules(used, readRules())
  }

  /** Before an explicit validation: drops a verdict that came from a failure or from a replaced closure. */
  refresh(): void {
    if (this.usesOldRules()) this.restart()
    else this.retryIfFailed()
  }
}
