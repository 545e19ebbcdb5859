/** Making an `Intl` formatter costs more than mounting an input, so equal ones are shared. */
export function cachedByLocale<Options, T>(create: (locale: string, options: Options) => T) {
  const cache = new Map<string, T>()
  return (locale: string, options: Options): T => {
    const key = locale + JSON.stringify(options)
    // A server may be asked for any number of locales.
    if (cache.size > 500) cache.clear()
    if (!cache.has(key)) cache.set(key, create(locale, options))
    return cache.get(key)!
  }
}

export const numberFormat = cachedByLocale(
  (locale, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options),
)

export const dateFormat = cachedByLocale(
  (locale, options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options),
)
