import type { Messages } from '../../general/config/messages.ts'
import app from './app.ts'
import form from './form.ts'
import inputs from './inputs.ts'
import meta from './meta.ts'
import pdf from './pdf.ts'
import sheets from './sheets.ts'
import table from './table.ts'
import batch from './table-batch.ts'

const messages: Messages = {
  app,
  form: { ...form, ...inputs },
  meta,
  pdf,
  table: { ...table, ...sheets, ...batch },
}

export default messages
