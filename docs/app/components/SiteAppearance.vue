<script setup lang="ts">
import moonIcon from 'bootstrap-icons/icons/moon-stars.svg?raw'
import paletteIcon from 'bootstrap-icons/icons/palette.svg?raw'
import sunIcon from 'bootstrap-icons/icons/sun.svg?raw'
import type { DropdownItem } from 'strapvue'
import { THEMES } from '../../manual/themes.ts'
import { LANGUAGES } from '../composables/useDemoSettings.ts'

const { theme: mode, resolved } = useTheme()
const { theme, language, rightToLeft, setLocale } = useDemoSettings()

function choices<Key extends string>(
  table: Record<Key, unknown>,
  current: string,
  choose: (key: Key) => unknown,
  label = (key: Key): string => key,
) {
  return (Object.keys(table) as Key[]).map((key) => ({
    label: label(key),
    checked: key === current,
    onSelect: () => choose(key),
  }))
}

const MODES = { light: 'Light', dark: 'Dark', system: 'As the device' }
const items = computed((): DropdownItem[] => [
  { type: 'heading', label: 'Mode' },
  ...choices(
    MODES,
    mode.value,
    (key) => (mode.value = key),
    (key) => MODES[key],
  ),
  { type: 'heading', label: 'Theme' },
  ...choices(THEMES, theme.value, (key) => (theme.value = key)),
  { type: 'heading', label: 'Demos' },
  {
    label: 'Language',
    children: choices(LANGUAGES, language.value.locale, setLocale, (key) => LANGUAGES[key].name),
  },
  {
    label: 'Right to left',
    checked: rightToLeft.value,
    onSelect: () => (rightToLeft.value = !rightToLeft.value),
  },
])
</script>

<template>
  <Button
    variant="ghost"
    color="secondary"
    :icon="resolved === 'dark' ? sunIcon : moonIcon"
    :label="resolved === 'dark' ? 'Light mode' : 'Dark mode'"
    @click="mode = resolved === 'dark' ? 'light' : 'dark'"
  />
  <Dropdown :items placement="bottom-end">
    <template #trigger
      ><Button variant="ghost" color="secondary" :icon="paletteIcon" label="Appearance"
    /></template>
  </Dropdown>
</template>
