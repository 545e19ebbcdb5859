/** Templates resolve `<sv-button>` as `SvButton`, so a prefix has to start with a capital. */
export function normalizePrefix(prefix = ''): string {
  if (!/^([a-z][a-z\d]*-?)?$/i.test(prefix))
    throw new TypeError(
      `Strapvue: the prefix "${prefix}" cannot start a component name. Write one like "Sv".`,
    )
  return prefix.replace(/^./, (first) => first.toUpperCase()).replace(/-$/, '')
}

/** The prefix goes after the verb: `useSvToast`. */
export const prefixFunction = (name: string, prefix: string): string => name.replace(/^[a-z]+/, `$&${prefix}`)
