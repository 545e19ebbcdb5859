declare module 'virtual:component-meta/*' {
  const meta: import('strapvue/meta').ComponentMeta
  export default meta
}

declare module 'virtual:component-meta' {
  /** The shortest name that picks each component and type. */
  export const names: string[]
  /** Loads one description. It rejects a name that is unknown or ambiguous. */
  export function loadMeta(name: string): Promise<import('strapvue/meta').ComponentMeta>
}
