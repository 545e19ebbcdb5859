// Other pages pass, since a server may confirm a post with one.
const SIGN_IN_PAGE = /type=.?password|<(title|form|h1)[^<]*\b(sign|log).?in\b/i

/**
 * `fetch` does not throw when the server refuses, and no client throws when an expired session is sent to a
 * sign-in page. A handler that gives such an answer would pass for done.
 */
export async function refuseFailedResponse(
  result: unknown,
  pageReason = 'HTTP 200 text/html',
): Promise<void> {
  // axios wraps the text, and ofetch gives it bare.
  const wrapped = result as { headers?: unknown; data?: unknown } | undefined
  let body = wrapped?.headers ? wrapped.data : result
  if (result instanceof Response) {
    if (result.status >= 400) throw new Error(`HTTP ${result.status} ${result.statusText}`.trim())
    if (!result.bodyUsed && result.headers.get('content-type')?.includes('html'))
      body = await result.clone().text()
  }
  if (typeof body === 'string' && /^\s*<(!|html)/i.test(body) && SIGN_IN_PAGE.test(body))
    throw new Error(pageReason)
}
