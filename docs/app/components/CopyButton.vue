<script setup lang="ts">
import { useClipboard } from '@vueuse/core'
import checkIcon from 'bootstrap-icons/icons/check2.svg?raw'
import copyIcon from 'bootstrap-icons/icons/copy.svg?raw'

defineProps<{ text: () => string | Promise<string> }>()

const { copy, copied } = useClipboard({ legacy: true })
</script>

<template>
  <Button
    size="sm"
    variant="ghost"
    color="secondary"
    :icon="copied ? checkIcon : copyIcon"
    :label="copied ? 'Copied' : 'Copy code'"
    @click="async () => copy(await text())"
  />
</template>
