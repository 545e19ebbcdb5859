<script setup lang="ts">
import gearIcon from 'bootstrap-icons/icons/gear.svg?raw'
import houseIcon from 'bootstrap-icons/icons/house.svg?raw'
import receiptIcon from 'bootstrap-icons/icons/receipt.svg?raw'
import { Menu, type MenuItem } from 'strapvue'
import { ref } from 'vue'

const active = ref<MenuItem['value']>('open')
const items: MenuItem[] = [
  { label: 'Home', value: 'home', icon: houseIcon },
  {
    label: 'Invoices',
    icon: receiptIcon,
    children: [
      { label: 'Open', value: 'open', badge: 12 },
      { label: 'Paid', value: 'paid' },
    ],
  },
  { label: 'Settings', icon: gearIcon, disabled: true },
]
</script>

<template>
  <Menu label="Sales" :items :active style="max-width: 16rem" @select="active = $event.value" />
</template>
