<template>
  <Table :items="[{ id: 1 }]" :columns="[{ field: 'id' }]" row-key="id" sortable filterable />
</template>
