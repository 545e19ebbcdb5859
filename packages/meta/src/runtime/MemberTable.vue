<script setup lang="ts">
import { memberAnchor } from './anchors.ts'
import { InlineMarkdown } from './inline-markdown.ts'
import { useLabels } from './labels.ts'
import { LinkedType, type LinkOf } from './linked-type.ts'
import type { AttributeItem } from './types.ts'

const { anchor } = defineProps<{
  caption?: string
  rows: readonly AttributeItem[]
  /** The code that may declare more rows. */
  unread?: readonly string[]
  anchor: string
  showDefault: boolean
  linkOf: LinkOf
}>()

const label = useLabels()
const idOf = ({ name }: AttributeItem) => memberAnchor(anchor, name)
const modelOf = ({ name }: AttributeItem) =>
  name === 'modelValue' ? 'v-model' : `v-model:${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`
const hidesValues = ({ type = '', values = [] }: AttributeItem) =>
  values.some((value) => !type.includes(value))
</script>

<template>
  <table class="sv-members">
    <caption v-if="caption">
      {{ caption }}
      <span v-if="unread" class="sv-members-incomplete" role="note">
        {{ label('incomplete') }}
        <code v-for="code in unread" :key="code">{{ code }}</code>
      </span>
    </caption>
    <thead v-if="rows.length">
      <tr>
        <th scope="col">{{ label('name') }}</th>
        <th scope="col">{{ label('description') }}</th>
        <th scope="col">{{ label('type') }}</th>
        <th v-if="showDefault" scope="col">{{ label('default') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :id="idOf(row)" :key="row.name">
        <th scope="row">
          <a :href="`#${idOf(row)}`"
            ><component :is="row.deprecated === undefined ? 'span' : 'del'">{{ row.name }}</component></a
          >
          <small v-if="row.required" class="sv-member-required">{{ label('required') }}</small>
          <small v-if="row.model">{{ modelOf(row) }}</small>
        </th>
        <td>
          <InlineMarkdown :text="row.description ?? ''" />
          <div v-if="row.deprecated !== undefined" class="sv-member-deprecated">
            <strong>{{ label('deprecated') }}</strong> <InlineMarkdown :text="row.deprecated" />
          </div>
          <small v-if="row.since">{{ label('since') }} {{ row.since }}</small>
        </td>
        <td>
          <LinkedType v-if="row.type" :text="row.type" :link-of />
          <small v-if="hidesValues(row)"><code>{{ row.values!.join(' | ') }}</code></small>
        </td>
        <td v-if="showDefault" :data-label="label('default')">
          <code v-if="row.default !== undefined">{{ row.default }}</code>
        </td>
      </tr>
    </tbody>
  </table>
</template>
