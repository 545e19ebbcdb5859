import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Пропсы',
  properties: 'Свойства',
  events: 'События',
  slots: 'Слоты',
  exposed: 'Открытые члены',
  types: 'Типы',
  name: 'Имя',
  description: 'Описание',
  type: 'Тип',
  default: 'По умолчанию',
  required: 'обязательно',
  deprecated: 'Устарело',
  since: 'С версии',
  filter: 'Фильтр',
  noMatches: 'Совпадений нет',
  incomplete: 'Список может быть неполным. Он зависит от кода, который не удалось прочитать:',
} satisfies Messages['meta']
