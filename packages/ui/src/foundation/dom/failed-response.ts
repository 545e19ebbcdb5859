/** `fetch` does not throw when the server refuses, so a handler that gives its answer would pass for done. */
export function refuseFailedResponse(result: unknown): void {
  if (result instanceof Response && result.status >= 400)
    throw new Error(`HTTP ${result.status} ${result.statusText}`.trim())
}
