/** `defaults` with `options` laid over them. An option that is `undefined` counts as left out. */
export const withGiven = <Defaults extends object, Options extends object>(
  defaults: Defaults | undefined,
  options: Options | undefined,
) =>
  ({
    ...defaults,
    ...Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)),
  }) as Defaults & Options
