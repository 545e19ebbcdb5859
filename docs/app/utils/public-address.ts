/** The address of a file in `public`, below whatever base path the site is served from. */
export const publicAddress = (path: string) => useRuntimeConfig().app.baseURL.replace(/\/$/, '') + path
