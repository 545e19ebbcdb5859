import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: '属性',
  events: '事件',
  slots: '插槽',
  exposed: '公开成员',
  types: '类型',
  name: '名称',
  description: '说明',
  type: '类型',
  default: '默认值',
  required: '必填',
  deprecated: '已弃用',
  since: '起始版本',
  filter: '筛选',
  noMatches: '没有匹配项',
  incomplete: '此列表可能不完整。它依赖于以下无法读取的代码：',
} satisfies Messages['meta']
