interface ErrorBody {
  message?: string
  data?: { errors?: Record<string, string> }
}

/** Calls a server route. A refusal is thrown with the server's message and `errors`, which forms show at their fields. */
export async function api<T = unknown>(path: string, options?: Parameters<typeof $fetch>[1]): Promise<T> {
  try {
    return (await $fetch(`/api/${path}`, options)) as T
  } catch (cause) {
    const { data: body, status } = cause as { data?: ErrorBody; status?: number }
    if (!body?.message) throw cause
    // Nuxt hides the message and status of a plain Error that is thrown while it renders.
    throw Object.assign(createError({ status, message: body.message, cause }), { errors: body.data?.errors })
  }
}
