<script setup lang="ts">
import { ConfigProvider, InputNumber } from 'strapvue'
import { reactive } from 'vue'

const line = reactive({ count: 3, price: 1249.5, discount: 0.1 })
</script>

<template>
  <div class="vstack gap-3">
    <InputNumber v-model="line.count" label="Count" integer controls :min="1" :max="99" />
    <ConfigProvider locale="de-DE"
      ><InputNumber v-model="line.price" label="Price, in German notation" currency="EUR"
    /></ConfigProvider>
    <InputNumber v-model="line.discount" label="Discount" percent :min="0" :max="1" />
    <code>{{ line }}</code>
  </div>
</template>
