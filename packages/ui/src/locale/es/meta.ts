import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: 'Propiedades',
  events: 'Eventos',
  slots: 'Slots',
  exposed: 'Expuestos',
  types: 'Tipos',
  name: 'Nombre',
  description: 'Descripción',
  type: 'Tipo',
  default: 'Por defecto',
  required: 'obligatorio',
  deprecated: 'Obsoleto',
  since: 'Desde',
  filter: 'Filtrar',
  noMatches: 'Sin coincidencias',
  incomplete: 'Esta lista puede estar incompleta. Depende de código que no se pudo leer:',
} satisfies Messages['meta']
