import type { InjectionKey } from 'vue'

/** For each element that holds an overlay, the place where that overlay was written. */
export const origins = /* @__PURE__ */ new WeakMap<Node, Node>()

/** An element and all around it, going from an overlay on to where it was written. */
export function* surroundings(start: Node | null): Generator<Element> {
  for (let node = start; node; node = origins.get(node) ?? node.parentNode)
    if (node instanceof Element) yield node
}

/** Like `contains`, but an overlay counts as inside whatever it was written in. */
export const holds = (container: Element | null | undefined, target: EventTarget | null): boolean =>
  target instanceof Node && [...surroundings(target)].includes(container!)

/** A form's listener for keys, which do not bubble to it from an overlay. */
export const formKeydownKey: InjectionKey<(event: KeyboardEvent) => void> = Symbol('form keydown')
