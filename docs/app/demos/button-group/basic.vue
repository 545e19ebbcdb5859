<script setup lang="ts">
import zoomInIcon from 'bootstrap-icons/icons/zoom-in.svg?raw'
import zoomOutIcon from 'bootstrap-icons/icons/zoom-out.svg?raw'
import { Button, ButtonGroup } from 'strapvue'
</script>

<template>
  <div class="d-flex flex-wrap align-items-start gap-3">
    <ButtonGroup label="Period" color="secondary" variant="outline"
      ><Button>Day</Button><Button>Week</Button><Button>Month</Button></ButtonGroup
    >
    <ButtonGroup label="Zoom" size="sm" vertical
      ><Button :icon="zoomInIcon" label="Zoom in" /><Button :icon="zoomOutIcon" label="Zoom out"
    /></ButtonGroup>
  </div>
</template>
