<script setup lang="ts">
import 'virtual:component-meta'
</script>

<template>
  <NuxtRouteAnnouncer />
  <SiteFrame><NuxtPage /></SiteFrame>
</template>
