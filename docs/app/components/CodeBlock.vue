<script setup lang="ts">
import type { Token } from '../../manual/highlighted-source.ts'

const { tokens, code } = defineProps<{ tokens?: Token[]; code?: string; filename?: string }>()

const text = () => code ?? tokens?.map(([content]) => content).join('') ?? ''
</script>

<template>
  <div class="code-block" data-bs-theme="dark">
    <div v-if="filename" class="code-block-name">{{ filename }}</div>
    <CopyButton :text />
    <slot>
      <pre
        tabindex="0"
      ><code><span v-for="([content, color], index) in tokens" :key="index" :style="{ color }">{{ content }}</span></code></pre>
    </slot>
  </div>
</template>
