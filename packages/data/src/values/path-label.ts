/** A label made from a path: `billing.postalCode` gives "Postal code". */
export function labelFromPath(path: string): string {
  const name = path.split('.').findLast((key) => !/^\d+$/.test(key)) ?? path
  const words = name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .replace(/ \p{Lu}(?!\p{Lu})/gu, (initial) => initial.toLowerCase())
    .trim()
  return words.charAt(0).toUpperCase() + words.slice(1)
}
