<!-- Panels of which one is shown at a time. A panel mounts when it is first shown and then keeps its state. -->
<script setup lang="ts" generic="Value extends string | number = string">
import closeIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { useId, useTemplateRef } from 'vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import { vFirstClick } from '../../foundation/dom/first-click.ts'
import Icon from '../../general/icon/Icon.vue'
import { useLink } from '../../foundation/vue/link.ts'
import { NativeButton } from '../../foundation/dom/native-button.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { REVEAL_EVENT } from '../../foundation/dom/reveal.ts'
import type { Awaitable } from '../../foundation/types.ts'
import ItemLabel from '../ItemLabel.vue'
import type { TabItem } from '../types.ts'
import KeptPanel from './KeptPanel.ts'
import { useTabList } from './useTabList.ts'
import { useTabs } from './useTabs.ts'
import { useUncoveredWarning } from './useUncoveredWarning.ts'

treatNullAsAbsent()

const props = withDefaults(
  defineProps<{
    /** The tabs. */
    items: readonly TabItem<Value>[]
    /** How the current tab is marked. */
    variant?: 'underline' | 'pills'
    /** Whether the tabs stand above the panel or beside it. */
    orientation?: 'horizontal' | 'vertical'
    /** Mounts every panel at once, so that a form validates the fields of tabs that were never opened. */
    eager?: boolean
    /** Name of the list of tabs for screen readers. */
    label?: string
    /** Lets the user close each tab that does not say otherwise. */
    closable?: boolean
    /** Says that you add a tab for each new path as soon as the route changes, so that forms need not ask. A function says for which. */
    addsTab?: boolean | ((to: { path: string; fullPath: string }) => boolean)
    /** Runs once when the user picks another tab, or closes a routed one. Returning `false` keeps `current`. */
    beforeLeave?: (next: TabItem<Value>, current: TabItem<Value>) => Awaitable<boolean | void>
  }>(),
  { variant: 'underline', orientation: 'horizontal' },
)

/** The `value` of the current tab. Without a match, the first enabled tab is shown. Links follow the address instead. */
const model = defineModel<Value>({ default: undefined as never })

const emit = defineEmits<{
  /** The user asked to close a tab. It stays until you take it out of `items`. */
  close: [item: TabItem<Value>]
}>()

const slots = defineSlots<
  {
    /** The panel of each tab that has no slot named after its `value`. */
    default?: (props: { item: TabItem<Value> }) => unknown
    /** Replaces the text of each tab. */
    tab?: (props: { item: TabItem<Value> }) => unknown
  } & {
    /** The panel of the tab with this `value`. */
    [value: string]: ((props: { item: TabItem<Value> }) => unknown) | undefined
  }
>()

const t = useAppMessages()
const id = useId()
const linkTo = useLink()
const list = useTemplateRef<HTMLElement>('list')
const tabs = useTabs(props, model, (item) => emit('close', item))
const { current, visited, routes, isClosable } = tabs
const { onClick, onKeydown, tabStop } = useTabList(list, props, tabs)

function rootOf(item: TabItem<Value>) {
  const to = tabs.targetOf(item)
  return to && !item.disabled
    ? linkTo(to)
    : { is: NativeButton, attrs: { type: 'button', disabled: item.disabled } }
}

function slotOf({ value }: TabItem<Value>) {
  const isOwn = Object.hasOwn(slots, value) && typeof slots[value as string] === 'function'
  return isOwn && !(value === 'tab' && slots.default) ? String(value) : 'default'
}

const hasPanel = (item: TabItem<Value>) => !item.to || slotOf(item) in slots

useUncoveredWarning(() => !current.value && props.items.some((item) => item.to && hasPanel(item)))
</script>

<template>
  <div :class="['sv-tabs', `sv-tabs-${variant}`]" :data-orientation="orientation">
    <div
      ref="list"
      class="sv-tab-list"
      role="tablist"
      :aria-label="label"
      :aria-orientation="orientation"
      @keydown="onKeydown"
    >
      <component
        :is="rootOf(item).is"
        v-for="(item, place) in items"
        :id="`${id}-tab-${place}`"
        :key="item.value"
        v-first-click="onClick"
        v-bind="rootOf(item).attrs"
        class="sv-tab sv-focusable"
        role="tab"
        :tabindex="item === tabStop ? 0 : -1"
        :aria-selected="item === current"
        :aria-current="undefined"
        :aria-controls="hasPanel(item) ? `${id}-panel-${place}` : undefined"
        :aria-keyshortcuts="isClosable(item) ? 'Delete' : undefined"
        :data-state="item === current ? 'active' : 'inactive'"
      >
        <ItemLabel :item><slot name="tab" :item /></ItemLabel>
        <!-- A tab may hold no button. The keyboard has Delete. -->
        <span v-if="isClosable(item)" class="sv-close sv-tab-close" aria-hidden="true" :title="t('close')">
          <Icon :svg="closeIcon" />
        </span>
      </component>
    </div>
    <template v-for="(item, place) in items" :key="item.value">
      <div
        v-if="hasPanel(item)"
        :id="`${id}-panel-${place}`"
        class="sv-tab-panel sv-focusable"
        role="tabpanel"
        tabindex="0"
        :aria-labelledby="`${id}-tab-${place}`"
        :hidden="item !== current"
        :data-state="item === current ? 'active' : 'inactive'"
        @[REVEAL_EVENT]="tabs.show(item)"
      >
        <KeptPanel
          v-if="routes.has(item.value) || (eager && !item.to) || visited.has(item.value)"
          :key="+routes.has(item.value)"
          :ref="(guard) => tabs.setGuard(item.value, guard)"
          :route="routes.get(item.value)"
          :spares="(to) => tabs.spares(item, to)"
          :shown="item === current"
          ><slot :name="slotOf(item)" :item
        /></KeptPanel>
      </div>
    </template>
  </div>
</template>
