/** ofetch and axios keep the server's words in the body, and put the status line in `message`. */
export function reasonOf(error: unknown): string | undefined {
  const { data, response, message } = Object(error)
  const body = data ?? response?.data
  return [body?.message, body?.detail, message, error].find((text) => text && typeof text === 'string')
}
