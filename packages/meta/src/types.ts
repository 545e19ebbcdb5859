/** A prop, event, slot or exposed member, or a property of an interface. */
export interface Member {
  /** Its name. A family of slots has a pattern, such as `cell-${string}`. */
  name: string
  /** Its doc comment, as Markdown. */
  description: string
  /** Its type as source text: the arguments of an event, the props of a slot. */
  type: string
  /** The text of its `@deprecated` tag, which may be empty. */
  deprecated?: string
  /** The text of its `@since` tag. */
  since?: string
}

/** A prop, or a property of an interface. */
export interface PropMember extends Member {
  /** Source text of the value it has when left out. */
  default?: string
  /** Whether it must be given. */
  required: boolean
  /** Source text of each literal that its type allows, in the order written. Empty for a plain boolean. */
  values: string[]
  /** Whether it has an `update:` event, so that `v-model` works. */
  model?: boolean
}

/** The description of a component or a named type. */
export interface ComponentMeta {
  /** The file's name, or the type's. */
  name: string
  /** What it describes. A type has only `props`. */
  kind: 'component' | 'type'
  /** The comment at the top of the file, or the doc comment of the declaration. */
  description: string
  /** Props and models, or a type's properties. */
  props: PropMember[]
  /** Events. */
  events: Member[]
  /** Slots. */
  slots: Member[]
  /** What a template ref can reach. */
  exposed: Member[]
  /** Source text of the project's named types that the members mention. */
  references: Record<string, string>
  /** Present if a list may lack members: for each such list, the code that could not be read without running it. */
  incomplete?: Partial<Record<Section, string[]>>
}

export const SECTIONS = ['props', 'events', 'slots', 'exposed'] as const

/** One of the four lists of members. */
export type Section = (typeof SECTIONS)[number]

/** Corrections by member name. An object changes or adds the member, and `null` removes it. */
export type MetaOverride = {
  description?: string
  /** Vouches that nothing is missing, which removes the notes on incomplete lists. */
  complete?: boolean
} & Partial<Record<Section, Record<string, Partial<PropMember> | null>>>

/** Options of the `componentMeta` plugin. Paths are relative to `root`. */
export interface ComponentMetaOptions {
  /** Globs of the components to describe. */
  include: string | string[]
  /** Globs of files whose exported interfaces and type aliases can be described too. */
  types?: string | string[]
  /** Globs to leave out of both. */
  exclude?: string | string[]
  /** Keeps only the components and types for which it returns `true`. */
  filter?: (name: string, file: string) => boolean
  /** The folder that paths start from. By default Vite's root. */
  root?: string
  /** The tsconfig to use. By default the nearest one to each file, or the one among its references that includes the file. */
  tsconfig?: string
  /** Corrections by hand, by the name of the component or type. */
  overrides?: Record<string, MetaOverride>
  /** Makes a member without a description an error. */
  strict?: boolean
  /** Where results are cached, or `false` for nowhere. By default `node_modules/.cache/component-meta`. */
  cacheDir?: string | false
}
