<script setup lang="ts">
const table = useTemplateRef('table')

// Where a row's cells are stacked, the stylesheet writes these before them.
onMounted(() =>
  table.value!.querySelectorAll('th').forEach(({ textContent }, index) => {
    table.value!.style.setProperty(
      `--heading-${index + 1}`,
      JSON.stringify(textContent && `${textContent}: `),
    )
  }),
)
</script>

<template>
  <div class="prose-table sv-focusable" tabindex="0">
    <table ref="table">
      <slot />
    </table>
  </div>
</template>
