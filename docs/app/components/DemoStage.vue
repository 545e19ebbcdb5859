<script setup lang="ts">
const { language, rightToLeft } = useDemoSettings()
</script>

<template>
  <ConfigProvider v-bind="language" :dir="rightToLeft ? 'rtl' : undefined"
    ><div><slot /></div
  ></ConfigProvider>
</template>
