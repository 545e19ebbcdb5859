<script setup lang="ts">
import codeIcon from 'bootstrap-icons/icons/code-slash.svg?raw'
import type { Component } from 'vue'
import type { Token } from '../../../manual/highlighted-source.ts'

const demos = import.meta.glob<Component>('../../demos/**/*.vue', { import: 'default' })
const sources = import.meta.glob<Token[]>('../../demos/**/*.vue', {
  query: '?highlighted',
  import: 'default',
})

const { name } = defineProps<{ name: string }>()

const file = `../../demos/${name}.vue`
if (!demos[file]) throw createError({ message: `There is no demo named "${name}".`, fatal: true })

const Live = defineAsyncComponent(demos[file])
const loadSource = sources[file]!
const tokens = shallowRef<Token[]>()
const text = async () => (await loadSource()).map(([content]) => content).join('')

async function toggleSource() {
  tokens.value = tokens.value ? undefined : await loadSource()
}
</script>

<template>
  <div class="demo">
    <div class="demo-stage">
      <DemoStage><Live /></DemoStage>
    </div>
    <div class="demo-bar">
      <Button
        size="sm"
        variant="ghost"
        color="secondary"
        :icon="codeIcon"
        :aria-expanded="!!tokens"
        @click="toggleSource"
        >Source</Button
      >
      <CopyButton :text />
    </div>
    <CodeBlock v-if="tokens" :tokens />
  </div>
</template>
