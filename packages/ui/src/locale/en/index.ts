import app from './app.ts'
import appLater from './app-later.ts'
import form from './form.ts'
import formLater from './form-later.ts'
import inputs from './inputs.ts'
import meta from './meta.ts'
import pdf from './pdf.ts'
import pdfEditing from './pdf-editing.ts'
import records from './records.ts'
import sheets from './sheets.ts'
import table from './table.ts'
import batch from './table-batch.ts'
import groups from './table-groups.ts'
import later from './table-later.ts'

export default {
  app: { ...app, ...appLater },
  form: { ...form, ...formLater, ...records, ...inputs },
  meta,
  pdf: { ...pdf, ...pdfEditing },
  table: { ...table, ...later, ...groups, ...sheets, ...batch },
}
