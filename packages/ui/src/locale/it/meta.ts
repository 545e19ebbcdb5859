import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Prop',
  properties: 'Proprietà',
  events: 'Eventi',
  slots: 'Slot',
  exposed: 'Membri esposti',
  types: 'Tipi',
  name: 'Nome',
  description: 'Descrizione',
  type: 'Tipo',
  default: 'Predefinito',
  required: 'obbligatorio',
  deprecated: 'Deprecato',
  since: 'Dalla versione',
  filter: 'Filtra',
  noMatches: 'Nessun risultato',
  incomplete: 'L’elenco potrebbe essere incompleto. Dipende da codice che non è stato possibile leggere:',
} satisfies Messages['meta']
