<script setup lang="ts">
import addIcon from 'bootstrap-icons/icons/person-plus.svg?raw'
import type { Customer } from '#shared/schemas.ts'
import CustomerForm from './CustomerForm.vue'

const { customer } = defineProps<{ customer?: Customer }>()

const form = useParentForm<{ customerId: number | null }>()!
const dialog = useDialog()
const toOption = ({ id, name }: Customer) => ({ value: id, label: name })
const known = shallowRef(customer ? [toOption(customer)] : [])

const load = async (search: string, { signal }: { signal: AbortSignal }) =>
  (await api<Customer[]>('customers', { query: { search }, signal })).map(toOption)

async function add() {
  const added = await dialog.open(CustomerForm, { title: 'New customer' })
  if (!added) return
  known.value = [toOption(added)]
  form.model.customerId = added.id
}
</script>

<template>
  <div class="customer-field">
    <Select
      name="customerId"
      label="Customer"
      placeholder="Search by name or city"
      required
      searchable
      :options="known"
      :load
    />
    <Button color="secondary" variant="outline" :icon="addIcon" label="New customer" @click="add" />
  </div>
</template>
