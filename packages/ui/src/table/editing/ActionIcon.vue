<script setup lang="ts">
import editIcon from 'bootstrap-icons/icons/pencil.svg?raw'
import deleteIcon from 'bootstrap-icons/icons/trash3.svg?raw'
import Icon from '../../general/icon/Icon.vue'

defineProps<{ action: 'edit' | 'delete' }>()
</script>

<template>
  <Icon :svg="action === 'edit' ? editIcon : deleteIcon" />
</template>
