// Browsers read the address some time after the click.
const REVOKE_AFTER = 60_000

/** Hands bytes to the browser's downloads. The default type keeps it from ever showing them as a page. */
export function saveFile(bytes: Uint8Array, fileName: string, type = 'application/octet-stream'): void {
  const link = document.createElement('a')
  const url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }))
  link.href = url
  link.download = fileName
  link.click()
  setTimeout(URL.revokeObjectURL, REVOKE_AFTER, url)
}
