<script setup lang="ts">
import type { Invoice } from '#shared/schemas.ts'

const { invoice } = defineProps<{ invoice: Invoice }>()
const emit = defineEmits<{ stored: [invoice: Invoice] }>()

const toast = useToast()
const { reader, src, storing, store } = useInvoicePdf(
  () => invoice,
  (stored) => emit('stored', stored),
)
const page = ref(invoice.lastPage)
watch(src, () => (page.value = invoice.lastPage))

// One request at a time, so that an earlier page cannot arrive after a later one.
let remembering = Promise.resolve<unknown>(undefined)
function remember(read: number) {
  const store = () =>
    api(`invoices/${invoice.id}/last-page`, { method: 'PUT', body: { page: read }, keepalive: true })
  remembering = remembering
    .then(() => read === page.value && store())
    .catch(() => toast.warning('The page that you are on could not be stored.'))
}
</script>

<template>
  <PdfReader
    v-model:page="page"
    class="invoice-pdf"
    :src
    :reader
    editable
    fit="width"
    height="calc(100dvh - 11rem)"
    @page-changed="remember"
  >
    <template #toolbar-end>
      <Button size="sm" :disabled="!reader.modified" :loading="storing" @click="store">Store PDF</Button>
    </template>
  </PdfReader>
</template>
