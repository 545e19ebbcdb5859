import type { EventHandlerRequest, H3Event } from 'h3'
import { RefusalError } from 'strapvue/data'
import { QueryError } from 'strapvue/query'
import type * as z from 'zod'
import { idSchema } from '../../shared/schemas.ts'
import type { Database } from '../database/schema.ts'

/** What these routes say when a source refuses a field. */
const WORDING: Record<string, string> = {
  name: 'There is a customer of this name already.',
  number: 'Another invoice has this number.',
  customerId: 'This customer no longer exists.',
}

/** A route that gets the database. A `RefusalError` is answered with 422 and `errors` by path, for a form to show. */
export function defineRoute<T>(answer: (event: H3Event, database: Database) => Promise<T>) {
  return defineEventHandler<EventHandlerRequest, Promise<T>>(async (event) => {
    try {
      return await answer(event, await getDatabase())
    } catch (error) {
      if (error instanceof QueryError) throw createError({ status: 400, message: error.message })
      if (!(error instanceof RefusalError)) throw error
      const own = Object.keys(error.problems[0]?.reasons ?? {}).map((field) => [field, WORDING[field]])
      const errors = { ...error.errors, ...Object.fromEntries(own.filter(([, text]) => text)) }
      throw createError({ status: 422, message: Object.values(errors).join(' '), data: { errors } })
    }
  })
}

export function noSuchInvoice(): never {
  throw createError({ status: 404, message: 'There is no such invoice. It may have been deleted.' })
}

/** The invoice's `id` in the route's path. */
export const idOf = (event: H3Event): number =>
  idSchema.safeParse(Number(getRouterParam(event, 'id'))).data ?? noSuchInvoice()

export async function bodyOf<T>(event: H3Event, schema: z.ZodType<T>): Promise<T> {
  const { success, data, error } = schema.safeParse(await readBody(event))
  if (success) return data
  throw new RefusalError(
    Object.fromEntries(error.issues.map(({ path, message }) => [path.join('.'), message])),
  )
}
