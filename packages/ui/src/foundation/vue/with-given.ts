/** `defaults` with `options` laid over them. An option that is `undefined` counts as left out. */
export function withGiven<Defaults extends object, Options extends object>(
  defaults: Defaults | undefined,
  options: Options | undefined,
): Defaults & Options {
  const all: Record<string, unknown> = { ...defaults }
  for (const key in options) if (options[key] !== undefined) all[key] = options[key]
  return all as Defaults & Options
}
