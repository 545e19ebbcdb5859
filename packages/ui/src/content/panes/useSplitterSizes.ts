import { nextTick, onMounted, type Ref, shallowRef, watch } from 'vue'
import { readStored, writeStored } from '../../foundation/dom/stored.ts'
import type { SplitterItem } from './types.ts'

const isSize = (size: unknown): size is number => Number.isFinite(size) && (size as number) >= 0
const areSame = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((size, index) => Math.abs(size - b[index]!) < 0.01)

/** Keeps the panels, the model and the stored sizes in step. */
export function useSplitterSizes(
  model: Ref<number[] | undefined>,
  props: { items: readonly SplitterItem[]; stateKey?: string; vertical?: boolean },
  root: Readonly<Ref<HTMLElement | null>>,
) {
  const panels = new Map<string, { resize(size: number): void; collapse(): void; expand(): void }>()
  const layout = shallowRef<number[]>([])
  /** Sizes in pixels cannot be worked out while it is hidden. */
  const lacksRoom = shallowRef(false)
  let first: number[] = []
  let isReady = false

  function apply(sizes: readonly unknown[] | undefined) {
    if (sizes?.length !== props.items.length || !sizes.every(isSize) || areSame(sizes, layout.value)) return
    // Each takes from the one after it, so the last has what is left.
    props.items.slice(0, -1).forEach(({ value }, index) => panels.get(value)?.resize(sizes[index]!))
  }

  async function restore() {
    isReady = false
    await nextTick()
    const room = root.value?.[props.vertical ? 'offsetHeight' : 'offsetWidth']
    lacksRoom.value = !room && props.items.some(({ unit }) => unit === 'px')
    if (lacksRoom.value) return
    const stored = Object(readStored(props.stateKey).sizes)
    const sizes = props.items.map(({ value }) => stored[value])
    apply(sizes.every(isSize) ? sizes : model.value)
    isReady = true
    report()
  }

  function report() {
    if (isReady && layout.value.length && !areSame(layout.value, model.value ?? []))
      model.value = layout.value
  }

  function remember() {
    const sizes = Object.fromEntries(props.items.map(({ value }, index) => [value, layout.value[index]]))
    writeStored(props.stateKey, { sizes })
  }

  onMounted(restore)
  watch(() => JSON.stringify([props.stateKey, props.items.map(({ value }) => value)]), restore, {
    flush: 'post',
  })
  watch(() => model.value && [...model.value], apply, { flush: 'post' })

  return {
    panels,
    layout,
    lacksRoom,
    remember,
    restore,
    onLayout(sizes: number[]) {
      if (first.length !== sizes.length) first = sizes
      layout.value = sizes
      report()
    },
    /** In place of Reka UI's own handling of Enter, which reports no layout and forgets the size. */
    toggle(index: number) {
      const panel = panels.get(props.items[index]!.value)
      if (layout.value[index]) panel?.collapse()
      else panel?.expand()
    },
    reset() {
      apply(first)
      remember()
    },
  }
}
