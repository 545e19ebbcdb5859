import type { PageView, PdfPage, Viewer } from './pdfjs.ts'

const ID_LISTS = ['id', 'aria-owns', 'aria-controls', 'aria-describedby', 'aria-labelledby', 'aria-details']

interface StructureNode {
  type?: string
  role?: string
  id?: string | null
  children?: StructureNode[]
}

/** A prefix for the ids and names of one open document. Random, as a page may hold two copies of this library. */
export const createScope = (): string => `sv-pdf-${Math.random().toString(36).slice(2, 10)}-`

/** pdf.js looks tagged text up with `getElementById`, so these ids must differ before it sees them. */
export function scopeMarkedContent(page: PdfPage, scope: string): void {
  const { getStructTree, streamTextContent } = page

  function scopeTree(node: StructureNode) {
    if (node.type === 'content' && node.id) node.id = scope + node.id
    // This tag wraps a single field, and pdf.js would make a landmark of each.
    if (node.role === 'Form') node.role = 'Span'
    node.children?.forEach(scopeTree)
  }
  page.getStructTree = async () => {
    const tree = await getStructTree.call(page)
    if (tree) scopeTree(tree as StructureNode)
    return tree
  }

  page.streamTextContent = (options) => {
    const stream = streamTextContent.call(page, options)
    if (!options?.includeMarkedContent) return stream
    const scoped = new TransformStream<{ items: StructureNode[] }>({
      transform(chunk, controller) {
        for (const item of chunk.items) if (item.id) item.id = scope + item.id
        controller.enqueue(chunk)
      },
    })
    return stream.pipeThrough(scoped)
  }
}

/** Prefixes the other ids in a page, and what refers to them, as pdf.js adds them. */
export function scopeElementIds(viewer: Viewer, scope: string, signal: AbortSignal): void {
  const selector = ID_LISTS.map((name) => `[${name}]`).join()

  function scopePage(page: Element) {
    for (const element of page.querySelectorAll(selector))
      for (const name of ID_LISTS) {
        const ids = element.getAttribute(name)
        const scoped = ids?.replace(/[^\s,]+/g, (id) => (id.startsWith(scope) ? id : scope + id))
        if (scoped && scoped !== ids) element.setAttribute(name, scoped)
      }
  }

  const observer = new MutationObserver((records) => {
    for (const page of new Set(records.map(({ target }) => (target as Element).closest('.page'))))
      if (page) scopePage(page)
  })
  // Not sooner: until then, pdf.js matches annotations to the structure by their ids.
  viewer.eventBus.on('annotationlayerrendered', ({ source }: { source: PageView }) => {
    if (signal.aborted) return
    scopePage(source.div)
    observer.observe(source.div, { subtree: true, childList: true, attributeFilter: ID_LISTS })
  })
  signal.addEventListener('abort', () => observer.disconnect())
}
