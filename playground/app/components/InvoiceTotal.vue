<!-- A component of its own, so that typing a price renders this line and not the whole form. -->
<script setup lang="ts">
import { formatMoney, totalOf } from '#shared/money.ts'
import type { InvoiceDraft } from '~/utils/drafts.ts'

const form = useParentForm<InvoiceDraft>()!
</script>

<template>
  <output class="fs-5 fw-semibold" aria-label="Total">{{ formatMoney(totalOf(form.model.lines)) }}</output>
</template>
