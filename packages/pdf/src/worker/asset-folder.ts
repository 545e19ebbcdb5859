/**
 * pdf.js wants a folder and appends file names to it, but bundlers rename each file. So it is given this
 * address, after which the name lands in the query. The worker redirects what it fetches from here;
 * what it imports reaches the script itself, which forwards it.
 */
export const assetFolder = (): string =>
  `${new URL('./decoder-fallback.js?no-inline', import.meta.url).href.split('?')[0]}?asset=/`
