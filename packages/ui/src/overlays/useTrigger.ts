import { cloneVNode, Comment, Fragment, type FunctionalComponent, h, shallowRef, Text, type VNode } from 'vue'

export function flatten(nodes: VNode[]): VNode[] {
  return nodes.flatMap((node) => {
    if (node.type === Fragment) return flatten(node.children as VNode[])
    return node.type === Comment ? [] : [node]
  })
}

/** A component may have several roots, as our own overlays have: its trigger is the first element among them. */
function firstElement(node: VNode): HTMLElement | undefined {
  if (node.component) return firstElement(node.component.subTree)
  if (node.type === Fragment) return (node.children as VNode[]).map(firstElement).find(Boolean)
  return node.el instanceof Element ? (node.el as HTMLElement) : undefined
}

/** `Trigger` hands its attributes and listeners to the one element in its slot, without wrapping it. */
export function useTrigger(): { Trigger: FunctionalComponent; anchor: () => HTMLElement | undefined } {
  const element = shallowRef<HTMLElement>()
  let drawn: VNode | undefined
  const note = (node: VNode) => (element.value = firstElement((drawn = node)))

  const Trigger: FunctionalComponent = (attrs, { slots }) => {
    const nodes = flatten(slots.default?.() ?? [])
    const only = nodes.length === 1 && nodes[0]!.type !== Text ? nodes[0] : undefined
    return cloneVNode(only ?? h('span', { tabindex: 0 }, nodes), {
      ...attrs,
      onVnodeMounted: note,
      onVnodeUpdated: note,
    })
  }
  Trigger.inheritAttrs = false

  // A component may have drawn another root since it was last told to update.
  return {
    Trigger,
    anchor: () => (element.value?.isConnected === false ? firstElement(drawn!) : element.value),
  }
}

/** Marks an element that has a Tooltip. */
export const HINTED = 'data-sv-tooltip'
const HINT_ATTRS = [HINTED, 'onPointerenter', 'onPointerleave', 'onFocusin', 'onFocusout', 'onClick']

/** Parts the attributes that a Tooltip around an overlay means for its trigger from the app's own. */
export function splitHintAttrs(
  attrs: Record<string, unknown>,
): Record<'hint' | 'own', Record<string, unknown>> {
  const pick = (isHint: boolean) =>
    Object.fromEntries(
      Object.entries(attrs).filter(([name]) => (HINTED in attrs && HINT_ATTRS.includes(name)) === isHint),
    )
  return { hint: pick(true), own: pick(false) }
}
