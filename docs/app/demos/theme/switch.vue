<script setup lang="ts">
import { Button, useTheme, type Theme } from 'strapvue'

const { theme, resolved } = useTheme()
const choices: Theme[] = ['light', 'dark', 'system']
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Button
      v-for="choice in choices"
      :key="choice"
      variant="ghost"
      :aria-pressed="theme === choice"
      @click="theme = choice"
      >{{ choice }}</Button
    >
    <span class="ms-2">Now {{ resolved }}</span>
  </div>
</template>
