import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Prop’lar',
  properties: 'Özellikler',
  events: 'Olaylar',
  slots: 'Slotlar',
  exposed: 'Dışa açılanlar',
  types: 'Türler',
  name: 'Ad',
  description: 'Açıklama',
  type: 'Tür',
  default: 'Varsayılan',
  required: 'zorunlu',
  deprecated: 'Kullanımdan kalkıyor',
  since: 'İlk sürüm',
  filter: 'Filtrele',
  noMatches: 'Eşleşme yok',
  incomplete: 'Bu liste eksik olabilir. Okunamayan şu koda bağlı:',
} satisfies Messages['meta']
