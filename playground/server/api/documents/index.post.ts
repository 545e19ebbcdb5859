import { RefusalError } from 'strapvue/data'
import { storeDocument } from '../../repositories/documents.ts'

export default defineRoute(async (event, database) => {
  const file = (await readFormData(event).catch(() => undefined))?.get('file')
  if (!(file instanceof File))
    throw new RefusalError({ document: 'Send the file as form data, named "file".' })
  return storeDocument(database, file.name, await file.bytes())
})
