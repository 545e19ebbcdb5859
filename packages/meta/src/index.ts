export { componentMeta as default } from './plugin.ts'
export { createMetaReader, type MetaReader } from './reader.ts'
export type { ComponentMeta, ComponentMetaOptions, Member, MetaOverride, PropMember } from './types.ts'
