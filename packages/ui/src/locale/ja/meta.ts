import type { Messages } from '../../general/config/messages.ts'

export default {
  props: 'Props',
  properties: 'プロパティ',
  events: 'イベント',
  slots: 'スロット',
  exposed: '公開メンバー',
  types: '型',
  name: '名前',
  description: '説明',
  type: '型',
  default: '既定値',
  required: '必須',
  deprecated: '非推奨',
  since: '導入バージョン',
  filter: '絞り込み',
  noMatches: '一致する項目はありません',
  incomplete: 'この一覧は不完全な可能性があります。読み取れなかった次のコードに依存しています：',
} satisfies Messages['meta']
