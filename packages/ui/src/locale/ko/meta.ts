import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: '속성',
  events: '이벤트',
  slots: '슬롯',
  exposed: '공개 멤버',
  types: '타입',
  name: '이름',
  description: '설명',
  type: '타입',
  default: '기본값',
  required: '필수',
  deprecated: '사용 중단 예정',
  since: '도입 버전',
  filter: '필터',
  noMatches: '일치하는 항목이 없습니다',
  incomplete: '목록이 불완전할 수 있습니다. 읽을 수 없는 다음 코드에 의존합니다:',
} satisfies Messages['meta']
