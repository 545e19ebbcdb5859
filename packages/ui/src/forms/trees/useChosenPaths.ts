import { onMounted, onScopeDispose, shallowReactive, watch } from 'vue'
import { ancestorsOf } from '../../content/tree/tree-index.ts'
import type { TreeKey } from '../../content/tree/types.ts'
import type { Tree } from '../../content/tree/useTree.ts'
import type { TreeChoiceProps, TreeOption } from './types.ts'

/** The way down to each chosen value: from the tree where it is loaded, and otherwise from `loadChosen`. */
export function useChosenPaths<Item extends TreeOption>(
  props: TreeChoiceProps<Item>,
  tree: Tree<Item>,
  values: () => readonly TreeKey[],
  onError: (error: unknown) => void,
) {
  /** By the value as text, since drivers and URLs mix up `"1"` and 1. */
  const answers = shallowReactive(new Map<string, readonly Item[] | 'unknown' | 'failed'>())
  const asked = new Set<string>()
  const requests = new AbortController()
  onScopeDispose(() => requests.abort())

  async function ask() {
    const missing = values().filter((value) => !tree.index.value.has(value) && !asked.has(String(value)))
    if (!props.loadChosen || props.loading || !missing.length) return
    const names = missing.map(String)
    for (const name of names) asked.add(name)
    try {
      const found = await props.loadChosen(missing, { signal: requests.signal })
      for (const name of names) answers.set(name, 'unknown')
      for (const path of found.map((entry) => [entry].flat() as Item[])) {
        if (path.length) answers.set(String(path.at(-1)!.value), path)
        // So that a closed branch shows that something in it is ticked.
        path.slice(1).forEach(({ value }, above) => tree.formerParents.set(value, path[above]!.value))
      }
    } catch (error) {
      if (requests.signal.aborted) return
      for (const name of names) answers.set(name, 'failed')
      onError(error)
    }
  }

  onMounted(() => watch([values, tree.index, () => props.loading], ask, { immediate: true }))

  return {
    pathOf(value: TreeKey): readonly Item[] | undefined {
      const node = tree.index.value.get(value)
      if (node) return [...ancestorsOf(node), node].map(({ item }) => item)
      const answer = answers.get(String(value))
      return typeof answer === 'string' ? undefined : answer
    },
    isAwaited: (value: TreeKey) => !!props.loading || (!!props.loadChosen && !answers.has(String(value))),
    retry() {
      for (const [name, answer] of answers) if (answer === 'failed') asked.delete(name)
      void ask()
    },
  }
}
