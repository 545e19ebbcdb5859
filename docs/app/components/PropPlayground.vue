<script setup lang="ts">
import * as library from 'strapvue'
import { PdfReader } from 'strapvue/pdf'
import { loadMeta } from 'virtual:component-meta'
import type { Component } from 'vue'
import type { PlaygroundSetup } from '../../manual/front-matter.ts'

const { name, setup } = defineProps<{ name: string; setup: PlaygroundSetup }>()

const Subject = ({ ...library, PdfReader } as Record<string, unknown>)[name] as Component
const values = shallowReactive<Record<string, unknown>>({ ...setup.props })
const model = shallowRef(setup.model ?? null)
const meta = await loadMeta(name)

const defaults = Object.fromEntries(meta.props.map((prop) => [prop.name, parseLiteral(prop.default)]))
const controls = (setup.controls ?? []).map((control) => {
  const prop = meta.props.find((candidate) => candidate.name === control)
  if (!prop)
    throw createError({
      message: `${name} has no prop named "${control}" to make a control for.`,
      fatal: true,
    })
  return prop
})
for (const { name } of controls) values[name] ??= defaults[name]

const changed = computed(() =>
  Object.fromEntries(
    Object.entries(values).filter(([key, value]) => value != null && value !== '' && value !== defaults[key]),
  ),
)
const hasModel = meta.props.some((prop) => prop.name === 'modelValue')
const modelProps = computed(
  () =>
    hasModel && {
      modelValue: model.value ?? undefined,
      'onUpdate:modelValue': (value: object) => (model.value = value),
    },
)
const tokens = computed(() =>
  usageTokens(name, { ...(hasModel && { vModel: 'value' }), ...changed.value }, setup.slot),
)
</script>

<template>
  <div class="demo playground">
    <div class="playground-panes">
      <div class="demo-stage">
        <DemoStage>
          <Subject v-bind="{ ...changed, ...modelProps }"
            ><template v-if="setup.slot" #default>{{ setup.slot }}</template></Subject
          >
        </DemoStage>
      </div>
      <div v-if="controls.length" class="playground-controls" role="group" aria-label="Props">
        <PropControl v-for="prop in controls" :key="prop.name" v-model="values[prop.name]" :prop />
      </div>
    </div>
    <CodeBlock :tokens />
  </div>
</template>
