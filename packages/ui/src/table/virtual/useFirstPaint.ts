import { onMounted, type Ref, ref } from 'vue'
import { useClientOnly } from '../useClientOnly.ts'

/** True until the first frame of a mount in the browser is painted. What can wait for a frame does. */
export function useFirstPaint(): Readonly<Ref<boolean>> {
  const isFirst = ref(useClientOnly().value)
  onMounted(() => requestAnimationFrame(() => setTimeout(() => (isFirst.value = false))))
  return isFirst
}
