import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  onMounted,
  onUnmounted,
  type PropType,
  shallowRef,
  ssrContextKey,
  Teleport,
} from 'vue'
import { formKeydownKey, origins } from '../../foundation/dom/origins.ts'
import { carryLook } from './carry-look.ts'
import { joinForm } from './join-form.ts'
import { useWhileShown } from './useWhileShown.ts'

/** Whatever is outside an open modal or a full-screen element is inert, so a popup stays within them. */
function homeOf(anchor?: Element): ParentNode {
  const { fullscreenElement, body } = document
  if (!anchor) return body
  const root = anchor.getRootNode()
  const dialog = anchor.closest('dialog[open]')
  if (dialog) return dialog
  return fullscreenElement?.contains(anchor) ? fullscreenElement : root instanceof ShadowRoot ? root : body
}

/**
 * Draws an overlay away from where it is written, so that no hiding, text style or listener there reaches it.
 * It still gets that place's injections, theme, direction and form. A server draws nothing.
 */
export default defineComponent(
  (props: { anchor?: Element }, { slots }) => {
    const instance = getCurrentInstance()!
    const onKeydown = inject(formKeydownKey, undefined)
    const host = inject(ssrContextKey, null) ? undefined : document.createElement('fieldset')
    const isHydrating = shallowRef(!!instance.vnode.el)
    if (!host) return () => null
    // A fieldset, so that it can pass on the lock of one around its origin.
    host.className = 'sv-layer'
    host.setAttribute('role', 'none')
    if (onKeydown) host.addEventListener('keydown', onKeydown)

    onMounted(() => (isHydrating.value = false))
    onUnmounted(() => host.remove())
    useWhileShown(() => {
      const origin = props.anchor ?? (instance.subTree.el as Node).parentElement
      if (!origin) return () => {}
      origins.set(host, origin)
      const stops = [carryLook(origin, host), joinForm(origin, host)]
      return () => stops.forEach((stop) => stop?.())
    })

    return () => {
      if (isHydrating.value) return null
      if (!host.isConnected) homeOf(props.anchor).append(host)
      return h(Teleport, { to: host }, slots.default?.() ?? [])
    }
  },
  { props: { anchor: { type: Object as PropType<Element> } } },
)
