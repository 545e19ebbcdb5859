import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Propsy',
  properties: 'Właściwości',
  events: 'Zdarzenia',
  slots: 'Sloty',
  exposed: 'Udostępnione',
  types: 'Typy',
  name: 'Nazwa',
  description: 'Opis',
  type: 'Typ',
  default: 'Domyślnie',
  required: 'wymagane',
  deprecated: 'Przestarzałe',
  since: 'Od wersji',
  filter: 'Filtruj',
  noMatches: 'Brak wyników',
  incomplete: 'Ta lista może być niepełna. Zależy od kodu, którego nie udało się odczytać:',
} satisfies Messages['meta']
