<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import Button from '../../general/button/Button.vue'
import ValidateForm from '../../forms/form/components/ValidateForm.vue'
import Dialog from '../../overlays/Dialog.vue'
import { useTable } from '../context.ts'
import QueryBuilder from './QueryBuilder.vue'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const emit = defineEmits<{ close: [] }>()

const { props, columns, query } = useTable()
const t = useAllTableMessages()
const filter = shallowRef(query.current.value.filter)
// The table already knows the types that its rows suggest, and the choices that it has loaded.
const fields = computed(() =>
  columns.all.value.map(({ definition, type, lookup }) => ({
    ...definition,
    type,
    lookup,
    lookupKey: undefined,
  })),
)

function apply() {
  query.update({ filter: filter.value })
  emit('close')
}
</script>

<template>
  <Dialog open size="lg" :title="t('advancedFilter')" @close="emit('close')">
    <ValidateForm @valid-submit="apply">
      <QueryBuilder v-model="filter" :columns="fields" :filter-actions="props.filterActions" />
      <div class="sv-table-panel-actions">
        <Button color="secondary" variant="outline" @click="emit('close')">{{ t('cancel') }}</Button>
        <Button type="submit">{{ t('apply') }}</Button>
      </div>
    </ValidateForm>
  </Dialog>
</template>
