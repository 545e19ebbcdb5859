import { inject } from 'vue'

export const englishLabels = {
  props: 'Props',
  properties: 'Properties',
  events: 'Events',
  slots: 'Slots',
  exposed: 'Exposed',
  types: 'Types',
  name: 'Name',
  description: 'Description',
  type: 'Type',
  default: 'Default',
  required: 'required',
  deprecated: 'Deprecated',
  since: 'Since',
  filter: 'Filter',
  noMatches: 'Nothing matches',
  incomplete: 'This list may be incomplete. It depends on code that could not be read:',
}

export type Label = keyof typeof englishLabels

/** Reads a ConfigProvider's messages by its well-known key, since this package imports nothing of the rest. */
export function useLabels(): (label: Label) => string {
  const config = inject<{ messages: { meta?: Partial<typeof englishLabels> } } | undefined>(
    Symbol.for('strapvue.config'),
    undefined,
  )
  return (label) => config?.messages.meta?.[label] ?? englishLabels[label]
}
