<script setup lang="ts">
import { Progress } from 'strapvue'
</script>

<template>
  <div class="vstack gap-3">
    <Progress :value="312" :max="480" label="Rows exported" color="success" show-progress />
    <Progress label="Connecting" size="sm" />
  </div>
</template>
