<!-- The top of a page: the way there, its title and its actions. -->
<script setup lang="ts">
import backIcon from 'bootstrap-icons/icons/arrow-left.svg?raw'
import type { LinkTarget } from '../../foundation/vue/link.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import Breadcrumb from '../Breadcrumb.vue'
import type { BreadcrumbItem } from '../types.ts'

treatNullAsAbsent()

const { level = 1 } = defineProps<{
  /** The heading. */
  title?: string
  /** A line under the heading. */
  description?: string
  /** The level of the heading. It looks the same at each. */
  level?: 1 | 2 | 3 | 4 | 5 | 6
  /** The steps of a Breadcrumb above the heading. */
  breadcrumb?: readonly BreadcrumbItem[]
  /** Shows an arrow that leads to this address. With `true` it only fires `back`. */
  back?: boolean | LinkTarget
}>()

const emit = defineEmits<{
  /** The arrow was pressed. */
  back: []
}>()

defineSlots<{
  /** Replaces the text of the heading. */
  title?: () => unknown
  /** An Avatar or an icon before the heading. */
  avatar?: () => unknown
  /** Tags after the heading. */
  status?: () => unknown
  /** Buttons at the end of the row. */
  actions?: () => unknown
  /** What follows the row, such as Descriptions or Tabs. */
  default?: () => unknown
}>()

const t = useLaterMessages()
</script>

<template>
  <div class="sv-page-header">
    <Breadcrumb v-if="breadcrumb?.length" :items="breadcrumb" />
    <div class="sv-page-header-row">
      <div class="sv-page-header-main">
        <Button
          v-if="back"
          class="sv-page-header-back"
          variant="ghost"
          color="secondary"
          :icon="backIcon"
          :label="t('goBack')"
          :to="back === true ? undefined : back"
          @click="emit('back')"
        />
        <slot name="avatar" />
        <div class="sv-page-header-text">
          <div class="sv-page-header-line">
            <component :is="`h${level}`" v-if="title || $slots.title" class="sv-page-header-title"
              ><slot name="title">{{ title }}</slot></component
            >
            <slot name="status" />
          </div>
          <div v-if="description" class="sv-page-header-description">{{ description }}</div>
        </div>
      </div>
      <div v-if="$slots.actions" class="sv-page-header-actions"><slot name="actions" /></div>
    </div>
    <div v-if="$slots.default" class="sv-page-header-body"><slot /></div>
  </div>
</template>
