<template>
  <div class="prose-table sv-focusable" tabindex="0">
    <table>
      <slot />
    </table>
  </div>
</template>
