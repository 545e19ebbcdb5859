/** An address in the app, decoded, so that `/aufträge` and `/auftr%C3%A4ge` are the same. */
export interface Address {
  /** With a slash at its end. */
  path: string
  query: URLSearchParams
  hash: string
}

const ORIGIN = 'https://app.invalid'

/** Escape by escape, since a stray `%` must not spoil the rest. */
const decode = (text: string) =>
  text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURI(escapes)
    } catch {
      return escapes
    }
  })

const withSlash = (path: string) => path.replace(/\/?$/, '/')

/** Reads `href` as a link on the page `from` would be read. One to another site gives nothing. */
export function parseAddress(href: string, from = '/'): Address | undefined {
  try {
    const { origin, pathname, searchParams, hash } = new URL(href, new URL(from, ORIGIN))
    return origin === ORIGIN
      ? { path: withSlash(decode(pathname)), query: searchParams, hash: decode(hash) }
      : undefined
  } catch {
    return undefined
  }
}

// Everything lies under the home page, which is current only for itself.
const liesUnder = (here: string, path: string) =>
  /^#?\/$/.test(path) ? here === path : here.startsWith(path)

/** How closely a link describes the page: a longer path counts most, then its query and fragment. 0 is no match. */
export function closeness(link: Address, here: Address): number {
  const terms = [...link.query]
  const matches =
    liesUnder(here.path, link.path) &&
    terms.every(([key, value]) => here.query.getAll(key).includes(value)) &&
    (!link.hash || liesUnder(withSlash(here.hash), withSlash(link.hash)))
  return matches ? link.path.length * 1e6 + terms.length * 1e3 + link.hash.length : 0
}
