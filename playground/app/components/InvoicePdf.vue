<script setup lang="ts">
import type { Invoice } from '#shared/schemas.ts'

const { invoice } = defineProps<{ invoice: Invoice }>()

const toast = useToast()
// A generated PDF changes with each save, an uploaded one only when it is replaced.
const src = computed(() => {
  const { id, document, revision } = invoice
  return `/api/invoices/${id}/pdf?version=${document ? `file-${document.id}` : revision}`
})
const page = ref(invoice.lastPage)
watch(src, () => (page.value = invoice.lastPage))

// One request at a time, so that an earlier page cannot arrive after a later one.
let storing = Promise.resolve<unknown>(undefined)
function remember(read: number) {
  const store = () =>
    api(`invoices/${invoice.id}/last-page`, { method: 'PUT', body: { page: read }, keepalive: true })
  storing = storing
    .then(() => read === page.value && store())
    .catch(() => toast.warning('The page that you are on could not be stored.'))
}
</script>

<template>
  <PdfReader
    v-model:page="page"
    class="invoice-pdf"
    :src
    fit="width"
    height="calc(100dvh - 11rem)"
    @page-changed="remember"
  />
</template>
