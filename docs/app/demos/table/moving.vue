<script setup lang="ts">
import { type RowMove, Table } from 'strapvue'
import { ref } from 'vue'

interface Task {
  id: number
  name: string
  steps: Task[]
}

const tasks = ref<Task[]>([
  { id: 1, name: 'Count the stock', steps: [{ id: 2, name: 'Print the lists', steps: [] }] },
  { id: 3, name: 'Value the stock', steps: [] },
  { id: 4, name: 'Close the year', steps: [] },
])
const expanded = ref([1])

function moveRow(task: Task, { parent, previousParent, index }: RowMove<Task>) {
  const from = previousParent?.steps ?? tasks.value
  from.splice(from.indexOf(task), 1)
  const to = parent?.steps ?? tasks.value
  to.splice(index!, 0, task)
}
</script>

<template>
  <Table
    v-model:expanded="expanded"
    :items="tasks"
    :columns="[{ field: 'name', label: 'Task' }]"
    :move-row="moveRow"
    :pagination="false"
    :sortable="false"
    children-field="steps"
    label="Tasks in order"
  />
</template>
