import { unrefElement } from '@vueuse/core'
import {
  cloneVNode,
  Comment,
  type ComponentPublicInstance,
  Fragment,
  type FunctionalComponent,
  h,
  shallowRef,
  Text,
  type VNode,
} from 'vue'

function flatten(nodes: VNode[]): VNode[] {
  return nodes.flatMap((node) => {
    if (node.type === Fragment) return flatten(node.children as VNode[])
    return node.type === Comment ? [] : [node]
  })
}

/** `Trigger` hands its attributes and listeners to the one element in its slot, without wrapping it. */
export function useTrigger(): { Trigger: FunctionalComponent; anchor: () => HTMLElement | undefined } {
  const target = shallowRef<HTMLElement | ComponentPublicInstance>()

  const Trigger: FunctionalComponent = (attrs, { slots }) => {
    const nodes = flatten(slots.default?.() ?? [])
    const only = nodes.length === 1 && nodes[0]!.type !== Text ? nodes[0] : undefined
    return cloneVNode(only ?? h('span', { tabindex: 0 }, nodes), { ...attrs, ref: target }, true)
  }
  Trigger.inheritAttrs = false

  return { Trigger, anchor: () => unrefElement(target) as HTMLElement | undefined }
}
