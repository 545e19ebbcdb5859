import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: 'Propriétés',
  events: 'Événements',
  slots: 'Slots',
  exposed: 'Exposés',
  types: 'Types',
  name: 'Nom',
  description: 'Description',
  type: 'Type',
  default: 'Par défaut',
  required: 'obligatoire',
  deprecated: 'Obsolète',
  since: 'Depuis',
  filter: 'Filtrer',
  noMatches: 'Aucun résultat',
  incomplete: 'Cette liste est peut-être incomplète. Elle dépend de code qui n’a pas pu être lu :',
} satisfies Messages['meta']
