<!-- Links to the parts of a page or of a scrolling box, which mark the part being read. -->
<script setup lang="ts">
import { computed } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import type { AnchorItem } from './types.ts'
import { useScrollSpy } from './useScrollSpy.ts'

treatNullAsAbsent()

const { items, offset = 0 } = defineProps<{
  /** The links. */
  items: readonly AnchorItem[]
  /** Name for screen readers. By default a translated "On this page". */
  label?: string
  /** Pixels to leave above a part, as for a sticky header. The CSS `scroll-margin` and `scroll-padding` count too. */
  offset?: number
  /** Lays the links out in a row. */
  horizontal?: boolean
}>()

/** The `to` of the link whose part is being read. To go to another, call `scrollTo`. */
const active = defineModel<string>('active', { default: undefined as never })

const emit = defineEmits<{
  /** A link was followed. */
  select: [item: AnchorItem]
}>()

defineSlots<{
  /** Replaces the text of each link. */
  item?: (props: { item: AnchorItem; active: boolean }) => unknown
}>()

const t = useLaterMessages()
const flatten = (list: readonly AnchorItem[], depth: number): { item: AnchorItem; depth: number }[] =>
  list.flatMap((item) => [{ item, depth }, ...flatten(item.children ?? [], depth + 1)])
const rows = computed(() => flatten(items, 0))
const links = computed(() => rows.value.map(({ item }) => item.to ?? ''))
const scrollTo = useScrollSpy(
  active,
  () => links.value,
  () => offset,
)

function follow(item: AnchorItem) {
  emit('select', item)
  scrollTo(item.to)
}

defineExpose({
  /** Goes to the part with this `to`. */
  scrollTo,
})
</script>

<template>
  <nav
    class="sv-anchors"
    :class="horizontal && 'sv-anchors-horizontal'"
    :aria-label="label ?? t('onThisPage')"
  >
    <ul class="sv-anchor-list">
      <li v-for="({ item, depth }, index) in rows" :key="index" class="sv-anchor-row" :aria-level="depth + 1">
        <a
          class="sv-anchor-link"
          :href="links[index]!.replace(/^#?/, '#')"
          :style="{ '--sv-depth': depth }"
          :aria-current="active && item.to === active ? 'location' : undefined"
          @click.exact.prevent="follow(item)"
          ><slot name="item" :item :active="item.to === active">{{ item.label }}</slot></a
        >
      </li>
    </ul>
  </nav>
</template>
