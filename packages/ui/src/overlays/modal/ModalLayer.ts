import { defineComponent, getCurrentInstance, h } from 'vue'
import OverlayPortal from '../layer/OverlayPortal.ts'
import GuardedModal from './GuardedModal.vue'

/** The root of an open Dialog or Drawer. It passes all that it is given to a modal at the end of the page. */
export default defineComponent(
  (_, { attrs, slots }) => {
    // The attribute by which the author's `<style scoped>` finds the element. Vue drops it at a teleport.
    const { scopeId } = getCurrentInstance()!.parent!.vnode
    const scope = scopeId ? { [scopeId]: '' } : {}
    return () => h(OverlayPortal, null, () => h(GuardedModal, { ...scope, ...attrs }, { ...slots }))
  },
  { inheritAttrs: false },
)
