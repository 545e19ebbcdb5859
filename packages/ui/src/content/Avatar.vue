<!-- The picture of a person or a company, or its initials where there is none. -->
<script setup lang="ts">
import personIcon from 'bootstrap-icons/icons/person-fill.svg?raw'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { useConfig } from '../general/config/config.ts'
import Icon from '../general/icon/Icon.vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Color, Size } from '../foundation/types.ts'
import { initialsOf } from './initials.ts'

treatNullAsAbsent()

const {
  src,
  name = '',
  size = 'md',
  color = 'primary',
  shape = 'circle',
} = defineProps<{
  /** Address of the picture. If it fails to load, the initials are shown. */
  src?: string
  /** Gives the initials and the name for screen readers. Without it the avatar is decorative. */
  name?: string
  /** SVG source of an icon to show instead of initials. */
  icon?: string
  /** Diameter. */
  size?: Size
  /** Colour behind the initials. */
  color?: Color
  /** Outline. */
  shape?: 'circle' | 'square'
}>()

const config = useConfig()
const initials = computed(() => initialsOf(name, config.locale))
const failedSrc = ref<string>()
const image = useTemplateRef('image')

// A server-rendered picture may have failed before anything listened.
onMounted(() => {
  if (image.value?.complete && !image.value.naturalWidth) failedSrc.value = src
})
</script>

<template>
  <span
    :class="['sv-avatar sv-subtle', `sv-avatar-${size}`, `sv-avatar-${shape}`, `sv-color-${color}`]"
    :role="name ? 'img' : undefined"
    :aria-label="name || undefined"
  >
    <img v-if="src && src !== failedSrc" ref="image" :src alt="" @error="failedSrc = src" />
    <Icon v-else-if="icon || !initials" :svg="icon ?? personIcon" />
    <template v-else>{{ initials }}</template>
  </span>
</template>
