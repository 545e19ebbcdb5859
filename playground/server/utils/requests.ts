import type { H3Event } from 'h3'
import * as z from 'zod'

export const idSchema = z.int32().positive()

/** The `id` in the route's path. */
export function idOf(event: H3Event): number {
  const { data } = idSchema.safeParse(Number(getRouterParam(event, 'id')))
  if (!data) throw createError({ status: 404, message: 'There is no such record.' })
  return data
}

/** The request's body. If it fails the schema the answer is 422, with `errors` by path for a form to show. */
export async function bodyOf<T>(event: H3Event, schema: z.ZodType<T>): Promise<T> {
  const result = schema.safeParse(await readBody(event))
  if (result.success) return result.data
  const errors = Object.fromEntries(result.error.issues.map(({ path, message }) => [path.join('.'), message]))
  throw createError({ status: 422, message: Object.values(errors).join(' '), data: { errors } })
}
