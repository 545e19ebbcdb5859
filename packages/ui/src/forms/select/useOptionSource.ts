import { foldText } from '@strapvue/query/fold-text.ts'
import { computed, onScopeDispose, shallowRef } from 'vue'
import {
  type Option,
  type OptionInput,
  type OptionPage,
  type OptionSourceProps,
  toOption,
} from './options.ts'

export type SourceStatus = 'loading' | 'failed' | undefined

// NFKC lets full-width letters from an input method find their plain forms.
export const searchForm = (text: string): string => foldText(text.normalize('NFKC').trim())

/** Brings each group's options together, in the order in which the groups first appear. Ungrouped ones lead. */
function inGroups<T>(options: Option<T>[]): Option<T>[] {
  if (!options.some(({ group }) => group)) return options
  const groups = new Map<string, Option<T>[]>([['', []]])
  for (const option of options) {
    const name = option.group ?? ''
    if (!groups.has(name)) groups.set(name, [])
    groups.get(name)!.push(option)
  }
  return [...groups.values()].flat()
}

/** The options that match `query`, from the given list or from a server. */
export function useOptionSource<T>(props: OptionSourceProps<T>, query: () => string) {
  const remote = shallowRef<{ options?: Option<T>[]; status?: SourceStatus; more?: () => void }>({})
  let request: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const normalize = (inputs: readonly OptionInput<T>[] = []) =>
    inGroups(inputs.map((input) => toOption(input, props)))
  const given = computed(() => normalize(props.options))
  const searchable = computed(() => given.value.map(({ label }) => searchForm(String(label))))
  const matches = computed(() => {
    if (props.load) return remote.value.options ?? given.value
    const words = searchForm(query()).split(/\s+/).filter(Boolean)
    if (!words.length) return given.value
    const labels = searchable.value
    return given.value.filter((_, index) => words.every((word) => labels[index]!.includes(word)))
  })

  function cancel() {
    clearTimeout(timer)
    request?.abort()
  }

  /** Asks the server, if there is one. Typing passes `afterPause`. */
  function refresh(afterPause = false) {
    const { load, loadDelay = 200 } = props
    if (!load) return
    cancel()
    const { signal } = (request = new AbortController())
    remote.value = { options: remote.value.options, status: 'loading' }
    async function ask(next = () => load!(query(), { signal }), before: Option<T>[] = []) {
      try {
        const page: OptionPage<T> = await next()
        const options = [...before, ...normalize(page)]
        const more = () => ((remote.value = { options }), ask(page.more, options))
        if (!signal.aborted) remote.value = { options, more: page.more && more }
      } catch (error) {
        if (signal.aborted) return
        console.error(error)
        remote.value = { options: [], status: 'failed' }
      }
    }
    if (afterPause) timer = setTimeout(() => ask(), loadDelay)
    else void ask()
  }

  onScopeDispose(cancel)

  return {
    matches,
    refresh,
    showMore: () => remote.value.more?.(),
    /** Every option at hand, whatever the search. */
    get known() {
      const loaded = remote.value.options
      return loaded ? [...loaded, ...given.value] : given.value
    },
    get status(): SourceStatus {
      return props.loading ? 'loading' : remote.value.status
    },
  }
}
