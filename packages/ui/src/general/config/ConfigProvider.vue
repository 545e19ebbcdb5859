<!-- Sets the locale, messages, reading direction, time zone and theme for everything inside it. -->
<script setup lang="ts">
import { type ConfigOptions, provideConfig } from './config.ts'
import { themeStyle } from './theme.ts'

const props = defineProps<ConfigOptions>()

defineSlots<{
  /** The part of the app that the settings apply to. */
  default?: () => unknown
}>()

const config = provideConfig(props)
</script>

<template>
  <div
    class="sv-config"
    :class="{ 'sv-themed': theme?.primary }"
    :style="theme && themeStyle(theme)"
    :lang="locale && config.locale"
    :dir="locale || dir ? config.dir : undefined"
  >
    <slot />
  </div>
</template>
