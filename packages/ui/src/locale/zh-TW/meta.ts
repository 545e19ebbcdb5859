import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: '屬性',
  events: '事件',
  slots: '插槽',
  exposed: '公開成員',
  types: '型別',
  name: '名稱',
  description: '說明',
  type: '型別',
  default: '預設值',
  required: '必填',
  deprecated: '已棄用',
  since: '起始版本',
  filter: '篩選',
  noMatches: '沒有符合的項目',
  incomplete: '此清單可能不完整，因為它依賴下列無法讀取的程式碼：',
} satisfies Messages['meta']
