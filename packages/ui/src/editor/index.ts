export type { EditorItem } from './editor-item.ts'
export { type Lookup, type LookupService, provideLookupService } from './lookup.ts'
