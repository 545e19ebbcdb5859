<script setup lang="ts">
import Button from '../general/button/Button.vue'
import Empty from '../feedback/Empty.vue'
import { useTable } from './context.ts'
import { useAllTableMessages } from './useAllTableMessages.ts'

const { query } = useTable()
const t = useAllTableMessages()
</script>

<template>
  <Empty v-if="query.isNarrowed()" :title="t('noMatches')">
    <Button size="sm" color="secondary" variant="outline" @click="query.clearFilters">{{
      t('clearFilters')
    }}</Button>
  </Empty>
  <Empty v-else />
</template>
