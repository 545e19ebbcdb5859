/** What a field holds. It decides the editor, the format, the filter and how values compare. */
export type FieldType = 'text' | 'number' | 'integer' | 'boolean' | 'date' | 'datetime' | 'time' | 'list'
