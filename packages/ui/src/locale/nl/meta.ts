import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: 'Eigenschappen',
  events: 'Events',
  slots: 'Slots',
  exposed: 'Openbare leden',
  types: 'Typen',
  name: 'Naam',
  description: 'Beschrijving',
  type: 'Type',
  default: 'Standaard',
  required: 'verplicht',
  deprecated: 'Verouderd',
  since: 'Sinds',
  filter: 'Filteren',
  noMatches: 'Geen resultaten',
  incomplete: 'Deze lijst is mogelijk onvolledig. Hij hangt af van code die niet kon worden gelezen:',
} satisfies Messages['meta']
