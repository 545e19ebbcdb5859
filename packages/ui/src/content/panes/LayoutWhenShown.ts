import { useResizeObserver } from '@vueuse/core'
import { injectSplitterGroupContext } from 'reka-ui'
import { defineComponent } from 'vue'

/** Reka UI lays pixel panels out only when one comes or goes, and not at all while hidden. This makes up for that. */
export default defineComponent(
  (props: { isDue: boolean }, { emit }) => {
    const group = injectSplitterGroupContext()

    function layOut() {
      if (!props.isDue) return
      const passing = { id: '', idIsFromProps: false, order: undefined, callbacks: {}, constraints: {} }
      group.registerPanel(passing)
      group.unregisterPanel(passing)
      emit('done')
    }

    // In the next frame, when the group has measured itself too.
    useResizeObserver(
      () => group.panelGroupElement.value as HTMLElement | null,
      ([entry]) => entry!.contentRect.width && requestAnimationFrame(layOut),
    )
    return () => null
  },
  { props: { isDue: { type: Boolean, required: true } }, emits: ['done'] },
)
