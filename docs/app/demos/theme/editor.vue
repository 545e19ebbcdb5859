<script setup lang="ts">
import {
  Badge,
  Button,
  Checkbox,
  ConfigProvider,
  FormField,
  InputText,
  RadioList,
  Select,
  Slider,
  Switch,
  Table,
  type ThemeOptions,
} from 'strapvue'
import { reactive } from 'vue'

const theme = reactive({
  primary: '#c2410c',
  radius: 10,
  font: 'Georgia, serif',
  density: 'normal' as NonNullable<ThemeOptions['density']>,
})
const fonts = ['system-ui, sans-serif', 'Georgia, serif', 'ui-monospace, monospace']
const parts = [
  { id: 1, name: 'Hex bolt', stock: 1200 },
  { id: 2, name: 'Wing nut', stock: 340 },
]
const shown = reactive({ active: true, notify: true, selection: [1] })
</script>

<template>
  <div class="row g-4">
    <div class="col-md-5 d-grid gap-3 align-content-start">
      <FormField v-slot="{ controlProps }" label="Brand colour">
        <input
          v-model="theme.primary"
          v-bind="controlProps"
          type="color"
          class="form-control form-control-color"
        />
      </FormField>
      <Slider v-model="theme.radius" label="Radius" :max="20" />
      <Select v-model="theme.font" label="Font" :options="fonts" />
      <RadioList v-model="theme.density" label="Density" :options="['compact', 'normal', 'comfortable']" />
    </div>
    <div class="col-md-7">
      <ConfigProvider :theme>
        <div class="d-grid gap-3">
          <InputText label="Part" placeholder="Name or number" />
          <Checkbox v-model="shown.active" label="Active" />
          <Switch v-model="shown.notify" label="Notify me" />
          <Table
            v-model:selection="shown.selection"
            label="Parts"
            :columns="[{ field: 'name' }, { field: 'stock' }]"
            :items="parts"
            selectable
          />
          <div class="d-flex flex-wrap align-items-center gap-2">
            <Button>Save</Button>
            <Button variant="outline">Copy</Button>
            <Button variant="link">History</Button>
            <Badge color="primary">New</Badge>
          </div>
        </div>
      </ConfigProvider>
    </div>
    <pre class="col-12 mb-0" dir="ltr">theme: {{ theme }}</pre>
  </div>
</template>
