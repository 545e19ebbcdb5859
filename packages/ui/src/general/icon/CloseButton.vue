<script setup lang="ts">
import closeIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { useAppMessages } from '../config/useAppMessages.ts'
import Icon from './Icon.vue'

const t = useAppMessages()
</script>

<template>
  <button type="button" class="sv-close" :aria-label="t('close')"><Icon :svg="closeIcon" /></button>
</template>
