import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: 'Propriedades',
  events: 'Eventos',
  slots: 'Slots',
  exposed: 'Expostos',
  types: 'Tipos',
  name: 'Nome',
  description: 'Descrição',
  type: 'Tipo',
  default: 'Padrão',
  required: 'obrigatório',
  deprecated: 'Obsoleto',
  since: 'Desde',
  filter: 'Filtrar',
  noMatches: 'Nenhum resultado',
  incomplete: 'Esta lista pode estar incompleta. Ela depende de código que não pôde ser lido:',
} satisfies Messages['meta']
