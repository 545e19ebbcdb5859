/** Calls a server route. Forms and tables find a refusal's messages in what `$fetch` throws. */
export const api = <T = unknown>(path: string, options?: Parameters<typeof $fetch>[1]) =>
  $fetch(`/api/${path}`, options) as Promise<T>
