import { getCurrentScope, onServerPrefetch, type ShallowRef, shallowRef, watchEffect } from 'vue'
import { type SourceSurroundings, useSurroundings } from './context.ts'

/** Code that loads once. When it is there, a component can use it during its setup, as hydration needs. */
export interface LazyCode<Code> {
  (): Promise<Code>
  loaded?: Code
}

export function lazyCode<Code>(load: () => Promise<Code>): LazyCode<Code> {
  // Each import() ends in a task of its own, so those who wait together would not read together.
  let loading: Promise<Code> | undefined
  const code: LazyCode<Code> = async () =>
    (code.loaded = await (loading ??= load().finally(() => (loading = undefined))))
  return code
}

/** The part of a component that deals with sources, made as soon as it is wanted and its code is there. */
export function useLazyPart<Code, Part extends { prefetch(): Promise<void> }>(
  code: LazyCode<Code>,
  isWanted: () => unknown,
  create: (code: Code, surroundings: SourceSurroundings) => Part,
): [part: Readonly<ShallowRef<Part | undefined>>, ready: () => Promise<Part>] {
  const [scope, surroundings, part] = [getCurrentScope()!, useSurroundings(), shallowRef<Part>()]
  const make = (loaded: Code) =>
    (part.value ??= scope.active ? scope.run(() => create(loaded, surroundings)) : undefined)!
  const ready = async () => part.value ?? make(await code())
  if (isWanted() && surroundings.rendering) {
    if (code.loaded) make(code.loaded)
    onServerPrefetch(async () => (await ready()).prefetch())
  }
  watchEffect(() => isWanted() && ready())
  return [part, ready]
}
