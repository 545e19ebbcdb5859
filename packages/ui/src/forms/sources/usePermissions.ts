import { allowedWrites } from '@strapvue/data/capabilities.ts'
import type { DataSource, WriteAction } from '@strapvue/data/source.ts'
import { shallowRef } from 'vue'

/** Which writes the user may make. Until a source has said so, none. */
export function usePermissions(source: () => DataSource | undefined, rendered?: WriteAction[]) {
  const allowed = shallowRef(rendered)
  let latest: unknown
  let hasFailed = false

  /** It gives what is allowed, and throws what the source does. */
  async function ask(): Promise<WriteAction[]> {
    const asked = source()
    const question = (latest = asked ? allowedWrites(asked) : Promise.resolve([]))
    try {
      const answer = await question
      if (latest === question) [allowed.value, hasFailed] = [answer, false]
      return answer
    } catch (error) {
      hasFailed = true
      throw error
    }
  }

  return {
    ask,
    /** Asks, unless an answer has come or is on its way. */
    async ensure() {
      if (hasFailed || (!allowed.value && !latest)) return void (await ask())
      await latest
    },
    forget: () => void (allowed.value = latest = undefined),
    all: () => allowed.value,
    has: (action: WriteAction) => !!allowed.value?.includes(action),
  }
}
