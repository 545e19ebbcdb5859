/**
 * pdf.js exports none of its worker's classes, so this catches their instances by a property that the constructor
 * sets. The worker runs nothing else that could notice.
 */
export function onEachWith<Instance>(property: string, adjust: (instance: Instance) => void): void {
  Object.defineProperty(Object.prototype, property, {
    set(this: Instance, value: unknown) {
      Object.defineProperty(this, property, { value, writable: true, enumerable: true })
      adjust(this)
    },
  })
}
