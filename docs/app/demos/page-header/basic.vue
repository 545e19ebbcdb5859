<script setup lang="ts">
import { Button, PageHeader, Tag, useToast } from 'strapvue'

const toast = useToast()
const breadcrumb = [{ label: 'Invoices', to: '/' }, { label: 'INV-1042' }]
</script>

<template>
  <PageHeader
    title="INV-1042"
    description="Northern Timber, due in 12 days"
    :level="3"
    :breadcrumb
    back
    @back="toast.show('Back')"
    ><template #status><Tag color="info">Sent</Tag></template
    ><template #actions
      ><Button color="secondary" variant="outline">Print</Button><Button>Record a payment</Button></template
    ></PageHeader
  >
</template>
