<script setup lang="ts">
import folderIcon from 'bootstrap-icons/icons/folder.svg?raw'
import { TreeView, type TreeItem } from 'strapvue'

const items: TreeItem[] = [{ value: '1', label: 'Archive', icon: folderIcon, hasChildren: true }]

async function load({ value }: TreeItem): Promise<TreeItem[]> {
  await new Promise((resolve) => setTimeout(resolve, 500))
  return [1, 2, 3].map((n) => ({
    value: `${value}.${n}`,
    label: `Folder ${value}.${n}`,
    icon: folderIcon,
    hasChildren: true,
  }))
}
</script>

<template>
  <TreeView label="Folders" :items :load />
</template>
