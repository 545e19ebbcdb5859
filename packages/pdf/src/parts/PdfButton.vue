<script setup lang="ts">
import Button from '@strapvue/ui/general/button/Button.vue'
</script>

<template>
  <Button variant="ghost" color="secondary" />
</template>
