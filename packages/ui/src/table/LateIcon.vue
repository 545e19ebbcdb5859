<!-- Icons that most tables lack at first. Their places have a fixed size, so nothing moves when they come. -->
<script setup lang="ts">
import filtered from 'bootstrap-icons/icons/funnel-fill.svg?raw'
import edit from 'bootstrap-icons/icons/pencil.svg?raw'
import search from 'bootstrap-icons/icons/search.svg?raw'
import remove from 'bootstrap-icons/icons/trash3.svg?raw'
import Icon from '../general/icon/Icon.vue'

const ICONS = { edit, remove, filtered, search }

defineProps<{ name: 'edit' | 'remove' | 'filtered' | 'search' }>()
</script>

<template>
  <Icon :svg="ICONS[name]" />
</template>
