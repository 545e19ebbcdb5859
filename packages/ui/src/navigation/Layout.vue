<!-- An app's frame: a header, a sidebar that becomes a drawer on phones, and the page. -->
<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core'
import menuIcon from 'bootstrap-icons/icons/list.svg?raw'
import { useId, useTemplateRef, watch } from 'vue'
import Button from '../general/button/Button.vue'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import Drawer from '../overlays/Drawer.vue'
import { useKeptScroll } from '../foundation/vue/kept-scroll.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'

treatNullAsAbsent()

defineProps<{
  /** Draws the page as a plain element and leaves out the skip link, for a layout inside another page's `<main>`. */
  nested?: boolean
  /** Folds the sidebar to a strip of its Menu's icons, which widens under the pointer or the focus. */
  rail?: boolean
}>()

/** Whether the drawer that holds the sidebar is open, on screens narrower than 992 pixels. */
const open = defineModel<boolean>('open', { default: false })
/** Whether the sidebar is folded away, on wider screens. */
const collapsed = defineModel<boolean>('collapsed', { default: false })

defineSlots<{
  /** The bar at the top, after the sidebar's button. */
  header?: () => unknown
  /** The navigation. On phones, following a link in it closes the drawer. */
  sidebar?: () => unknown
  /** The page. */
  default?: () => unknown
  /** A strip below the page. */
  footer?: () => unknown
}>()

const t = useAppMessages()
const pageId = useId()
const page = useTemplateRef<HTMLElement>('page')
const toggle = { variant: 'ghost', color: 'secondary', icon: menuIcon } as const

watch(useMediaQuery('(min-width: 992px)'), (wide) => wide && (open.value = false))

const sidebar = useTemplateRef('sidebar')
const keepScroll = useKeptScroll()
const entries = useTemplateRef('entries')

/** The slot is drawn once, and its element is lent to the drawer. So it keeps its state, and its ids stay unique. */
function lendEntries(drawerBody: unknown) {
  const home = drawerBody instanceof Element ? drawerBody : sidebar.value
  if (entries.value && entries.value.parentNode !== home) home?.append(entries.value)
}

function closeAfterChoice({ target }: MouseEvent) {
  if ((target as Element).closest('a[href], button.sv-menu-item')) open.value = false
}
</script>

<template>
  <div class="sv-layout">
    <header class="sv-layout-header">
      <a
        v-if="!nested"
        class="visually-hidden-focusable"
        :href="`#${pageId}`"
        @click.prevent="page?.focus()"
        >{{ t('skipToContent') }}</a
      >
      <template v-if="$slots.sidebar">
        <Button
          v-bind="toggle"
          class="sv-layout-narrow"
          :label="t('toggleSidebar')"
          :aria-expanded="open"
          @click="open = true"
        />
        <Button
          v-bind="toggle"
          class="sv-layout-wide"
          :label="t('toggleSidebar')"
          :aria-expanded="!collapsed"
          @click="collapsed = !collapsed"
        />
      </template>
      <slot name="header" />
    </header>
    <template v-if="$slots.sidebar">
      <div
        ref="sidebar"
        :class="['sv-layout-sidebar sv-layout-wide', rail && collapsed && 'sv-layout-rail']"
        :hidden="collapsed && !rail"
        @scroll="keepScroll"
      >
        <div ref="entries" class="sv-layout-entries"><slot name="sidebar" /></div>
      </div>
      <Drawer
        v-model:open="open"
        class="sv-layout-drawer"
        placement="start"
        size="sm"
        :title="t('navigation')"
        @click="closeAfterChoice"
      >
        <div :ref="lendEntries" class="sv-layout-entries" />
      </Drawer>
    </template>
    <component :is="nested ? 'div' : 'main'" :id="pageId" ref="page" class="sv-layout-page" tabindex="-1"
      ><slot
    /></component>
    <footer v-if="$slots.footer" class="sv-layout-footer"><slot name="footer" /></footer>
  </div>
</template>
