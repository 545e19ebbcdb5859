<script setup lang="ts">
import { Splitter, type SplitterItem } from 'strapvue'

const across: SplitterItem[] = [{ value: 'list', size: 120, min: 80, unit: 'px' }, { value: 'detail' }]
const down = [
  { value: 'record', min: 30 },
  { value: 'notes', min: 30 },
]
</script>

<template>
  <Splitter :items="across" class="border rounded" style="height: 14rem"
    ><template #list><div class="p-3">List</div></template
    ><template #detail
      ><Splitter :items="down" vertical
        ><template #record><div class="p-3">Record</div></template
        ><template #notes><div class="p-3">Notes</div></template></Splitter
      ></template
    ></Splitter
  >
</template>
