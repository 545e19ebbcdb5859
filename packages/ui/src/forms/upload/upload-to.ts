import type { UploadedFile, Uploader } from './files.ts'
import { readUploadReply } from './upload-reply.ts'

/** How `uploadTo` sends a file. */
export interface UploadRequest {
  /** Name of the form field that carries the file. By default `file`. */
  field?: string
  /** HTTP method. By default `POST`. */
  method?: string
  /** Further headers. */
  headers?: Record<string, string>
  /** `include` sends cookies to another origin too, as in `fetch`. */
  credentials?: 'same-origin' | 'include'
  /** Judges the JSON or text of a 2xx answer, for a server that also refuses with that status. */
  isStored?: (reply: unknown) => boolean
}

/** An uploader that posts multipart form data, and gives the server's JSON answer. */
export function uploadTo<T = UploadedFile>(address: string, options: UploadRequest = {}): Uploader<T> {
  const { field = 'file', method = 'POST', headers = {}, credentials, isStored } = options
  return (file, { signal, onProgress }) =>
    new Promise<XMLHttpRequest>((resolve) => {
      // `fetch` does not report the progress of an upload.
      const request = new XMLHttpRequest()
      request.open(method, address)
      request.withCredentials = credentials === 'include'
      for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value)
      request.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total)
      request.onloadend = () => resolve(request)
      signal.addEventListener('abort', () => request.abort())
      const body = new FormData()
      body.append(field, file)
      request.send(body)
    }).then((request) => readUploadReply(request, isStored) as Partial<T> | undefined)
}
