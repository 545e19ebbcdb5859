interface ErrorBody {
  statusCode?: number
  message?: string
  data?: { errors?: Record<string, string> }
}

/** Calls a server route. A refusal is thrown with the server's message and `errors`, which forms show at their fields. */
export async function api<T = unknown>(path: string, options?: Parameters<typeof $fetch>[1]): Promise<T> {
  try {
    return (await $fetch(`/api/${path}`, options)) as T
  } catch (cause) {
    const body = (cause as { data?: ErrorBody }).data
    if (!body?.message) throw cause
    throw Object.assign(new Error(body.message, { cause }), {
      status: body.statusCode,
      errors: body.data?.errors,
    })
  }
}
