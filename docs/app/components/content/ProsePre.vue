<script setup lang="ts">
defineOptions({ inheritAttrs: false })
defineProps<{ code?: string; filename?: string }>()
</script>

<template>
  <CodeBlock :code :filename>
    <pre :class="$attrs.class as string" tabindex="0"><slot /></pre>
  </CodeBlock>
</template>
