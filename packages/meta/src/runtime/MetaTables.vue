<script setup lang="ts">
import { computed, ref } from 'vue'
import { type Section, SECTIONS } from '../types.ts'
import { useLabels } from './labels.ts'
import { LinkedType } from './linked-type.ts'
import MemberTable from './MemberTable.vue'
import type { AttributeItem } from './types.ts'

const { meta, anchor, links, sections, searchable } = defineProps<{
  meta: Partial<Record<Section, readonly AttributeItem[]>> & {
    name?: string
    kind?: string
    references?: Record<string, string>
    incomplete?: Partial<Record<Section, readonly string[]>>
  }
  anchor: string
  links?: Record<string, string>
  sections?: readonly Section[]
  searchable?: boolean
}>()

const label = useLabels()
const filter = ref('')
const lookUp = (table: Record<string, string> | undefined, name: string) =>
  table && Object.hasOwn(table, name) ? table[name] : undefined

const tables = computed(() => {
  const needle = filter.value.trim().toLowerCase()
  const matches = ({ name, description, type, values }: AttributeItem) =>
    // Templates write `stroke-width` for `strokeWidth`.
    name.toLowerCase().includes(needle.replaceAll('-', '')) ||
    [name, description, type, values].join(' ').toLowerCase().includes(needle)
  return (sections ?? SECTIONS)
    .map((section) => ({
      section,
      rows: meta[section]?.filter(matches) ?? [],
      unread: meta.incomplete?.[section],
    }))
    .filter(({ rows, unread }) => rows.length || unread)
})

const definitions = computed(() =>
  Object.entries(meta.references ?? {}).filter(([name]) => name === meta.name || !lookUp(links, name)),
)
const linkOf = (name: string) =>
  lookUp(links, name) ?? (lookUp(meta.references, name) && `#${anchor}-type-${name}`)
const captionOf = (section: Section) => meta.kind && label(meta.kind === 'type' ? 'properties' : section)
const isEmpty = computed(() => SECTIONS.every((section) => !meta[section]?.length))
</script>

<template>
  <div>
    <input
      v-if="searchable && !isEmpty"
      v-model="filter"
      class="form-control form-control-sm sv-members-filter"
      type="search"
      :placeholder="label('filter')"
      :aria-label="`${label('filter')} ${meta.name ?? ''}`"
    />
    <MemberTable
      v-for="{ section, rows, unread } in tables"
      :key="section"
      :caption="captionOf(section)"
      :anchor="`${anchor}-${section}`"
      :show-default="section === 'props' && meta.props!.some((row) => row.default !== undefined)"
      :rows
      :unread
      :link-of
    />
    <p v-if="filter && !tables.some(({ rows }) => rows.length)" role="status">{{ label('noMatches') }}</p>
    <details v-if="definitions.length" class="sv-member-types" :open="isEmpty">
      <summary>{{ label('types') }}</summary>
      <pre
        v-for="[name, text] in definitions"
        :id="`${anchor}-type-${name}`"
        :key="name"
      ><LinkedType :text :link-of="(other) => (other === name ? undefined : linkOf(other))" /></pre>
    </details>
  </div>
</template>
