<script setup lang="ts">
import dueIcon from 'bootstrap-icons/icons/calendar3.svg?raw'
import themeIcon from 'bootstrap-icons/icons/circle-half.svg?raw'
import newIcon from 'bootstrap-icons/icons/plus-square.svg?raw'
import invoicesIcon from 'bootstrap-icons/icons/receipt.svg?raw'
import dashboardIcon from 'bootstrap-icons/icons/speedometer2.svg?raw'
import reportIcon from 'bootstrap-icons/icons/table.svg?raw'
import pricesIcon from 'bootstrap-icons/icons/tags.svg?raw'
import languageIcon from 'bootstrap-icons/icons/translate.svg?raw'
import { themeScript } from 'strapvue'

const pages = [
  { label: 'Dashboard', to: '/', icon: dashboardIcon },
  { label: 'Invoices', to: '/invoices', icon: invoicesIcon },
  { label: 'Due dates', to: '/due', icon: dueIcon },
  { label: 'Report', to: '/report', icon: reportIcon },
  { label: 'Price list', to: '/prices', icon: pricesIcon },
  { label: 'New invoice', to: '/invoices/new', icon: newIcon },
]

useHead({ script: [{ innerHTML: themeScript }] })
const { $languages: languages } = useNuxtApp()
const { theme } = useTheme()
const themes = computed(() =>
  (
    [
      ['light', 'Light'],
      ['dark', 'Dark'],
      ['system', 'As the device'],
    ] as const
  ).map(([value, label]) => ({
    label,
    checked: theme.value === value,
    onSelect: () => (theme.value = value),
  })),
)
const commands = computed(() =>
  themes.value.map(({ label, onSelect }) => ({ label, onSelect, group: 'Theme' })),
)
</script>

<template>
  <Layout>
    <template #header>
      <strong>Strapvue<span class="d-none d-sm-inline"> playground</span></strong>
      <Tag size="sm" class="d-none d-sm-inline-flex">Generated data</Tag>
      <span class="flex-grow-1" />
      <AppCommands :pages :commands />
      <Dropdown :items="languages" placement="bottom-end">
        <template #trigger
          ><Button variant="ghost" color="secondary" :icon="languageIcon" label="Language"
        /></template>
      </Dropdown>
      <Dropdown :items="themes" placement="bottom-end">
        <template #trigger
          ><Button variant="ghost" color="secondary" :icon="themeIcon" label="Theme"
        /></template>
      </Dropdown>
    </template>
    <template #sidebar><Menu :items="pages" /></template>
    <NuxtRouteAnnouncer />
    <slot />
    <BackTop :threshold="900" />
  </Layout>
</template>
