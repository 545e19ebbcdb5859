import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: 'الخصائص',
  events: 'الأحداث',
  slots: 'الفتحات',
  exposed: 'الأعضاء المتاحة',
  types: 'الأنواع',
  name: 'الاسم',
  description: 'الوصف',
  type: 'النوع',
  default: 'الافتراضي',
  required: 'مطلوب',
  deprecated: 'مهمل',
  since: 'منذ',
  filter: 'تصفية',
  noMatches: 'لا توجد نتائج مطابقة',
  incomplete: 'قد تكون هذه القائمة ناقصة، فهي تعتمد على شيفرة تعذّرت قراءتها:',
} satisfies Messages['meta']
