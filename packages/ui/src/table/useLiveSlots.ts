import { onBeforeUpdate, type ShallowRef, shallowRef, type Slots, useSlots } from 'vue'

/** The component's slots, for its descendants to draw: they are told when a slot is added, removed or replaced. */
export function useLiveSlots(): Readonly<ShallowRef<Slots>> {
  const slots = useSlots()
  const live = shallowRef<Slots>({ ...slots })
  onBeforeUpdate(() => {
    const names = Object.keys({ ...slots, ...live.value })
    if (names.some((name) => slots[name] !== live.value[name])) live.value = { ...slots }
  })
  return live
}
