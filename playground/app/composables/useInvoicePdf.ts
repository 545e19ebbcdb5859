import { httpSource } from 'strapvue/data'
import type { Invoice } from '#shared/schemas.ts'

/** Shows an invoice's PDF, and stores it with the user's marks and pages as that invoice's file. */
export function useInvoicePdf(invoice: () => Invoice, onStored: (invoice: Invoice) => void) {
  const reader = usePdfReader()
  const toast = useToast()
  const storing = ref(false)

  // A generated PDF changes with each save, an uploaded one only when it is replaced.
  const latest = computed(() => {
    const { id, document, revision } = invoice()
    return `/api/invoices/${id}/pdf?version=${document ? `file-${document.id}` : revision}`
  })
  // Another address would discard the changes that are not stored yet.
  const src = ref(latest.value)
  watchEffect(() => reader.modified || (src.value = latest.value))

  async function upload(bytes: Uint8Array) {
    const body = new FormData()
    body.append('file', new File([bytes as Uint8Array<ArrayBuffer>], reader.fileName))
    const document = await api<Invoice['document']>('documents', { method: 'POST', body })
    const { id: key, revision } = invoice()
    const source = httpSource<Invoice, number>('/api/sources/invoices')
    return (await source.update!([{ key, values: { document }, previous: { revision } }]))[0]!
  }

  async function store() {
    storing.value = true
    try {
      const bytes = await reader.getBytes()
      onStored(await upload(bytes))
      reader.markSaved(bytes)
      toast.success('The PDF was stored.')
    } catch (error) {
      const { data, message } = error as Error & { data?: { message?: string } }
      toast.error(`The PDF was not stored. ${data?.message ?? message}`)
    } finally {
      storing.value = false
    }
  }

  return { reader, src, storing, store }
}
