import type { EngineDocument } from './engine-document.ts'

interface WithForm {
  pdfManager: { ensureDoc(name: 'formInfo'): Promise<{ hasSignatures: boolean }> }
}

/** pdf.js looks for digital signatures only where `SigFlags` announces them, which a signed file need not do. */
export function findSignatures(document: EngineDocument): void {
  Object.defineProperty(document, 'signatures', {
    configurable: true,
    async get(this: WithForm) {
      const form = await this.pdfManager.ensureDoc('formInfo')
      form.hasSignatures = true
      return Reflect.get(Object.getPrototypeOf(this), 'signatures', this)
    },
  })
}
