<script setup lang="ts">
import { AvatarGroup, type AvatarItem } from 'strapvue'

const teams: AvatarItem[] = [
  { name: 'Sales Team' },
  { name: 'Accounts Payable', color: 'success' },
  { name: 'Field Service', color: 'warning' },
  { name: 'Customer Care', color: 'info' },
  { name: 'Legal', color: 'danger' },
]
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-4">
    <AvatarGroup :items="teams" :max-items="3" label="Reviewers" /><AvatarGroup
      :items="teams"
      :total="42"
      size="sm"
      shape="square"
      label="Followers"
    />
  </div>
</template>
