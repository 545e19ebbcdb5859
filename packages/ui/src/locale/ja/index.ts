import type { Messages } from '../../general/config/messages.ts'
import app from './app.ts'
import form from './form.ts'
import meta from './meta.ts'
import pdf from './pdf.ts'
import table from './table.ts'

const messages: Messages = { app, form, meta, pdf, table }

export default messages
