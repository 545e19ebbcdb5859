import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: 'Eigenschaften',
  events: 'Ereignisse',
  slots: 'Slots',
  exposed: 'Freigegeben',
  types: 'Typen',
  name: 'Name',
  description: 'Beschreibung',
  type: 'Typ',
  default: 'Standard',
  required: 'erforderlich',
  deprecated: 'Veraltet',
  since: 'Seit',
  filter: 'Filtern',
  noMatches: 'Keine Treffer',
  incomplete:
    'Diese Liste ist möglicherweise unvollständig. Sie hängt von Code ab, der nicht gelesen werden konnte:',
} satisfies Messages['meta']
