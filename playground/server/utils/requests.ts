import type { EventHandlerRequest, H3Event } from 'h3'
import { QueryError } from 'strapvue/query'
import type * as z from 'zod'
import { idSchema } from '../../shared/schemas.ts'
import type { Database } from '../database/schema.ts'
import { Refusal } from '../refusal.ts'

/** A route that gets the database. A `Refusal` is answered with 422 and `errors` by path, for a form to show. */
export function defineRoute<T>(answer: (event: H3Event, database: Database) => Promise<T>) {
  return defineEventHandler<EventHandlerRequest, Promise<T>>(async (event) => {
    try {
      return await answer(event, await getDatabase())
    } catch (error) {
      if (error instanceof QueryError) throw createError({ status: 400, message: error.message })
      if (error instanceof Refusal)
        throw createError({ status: 422, message: error.message, data: { errors: error.errors } })
      throw error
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
  throw new Refusal(Object.fromEntries(error.issues.map(({ path, message }) => [path.join('.'), message])))
}
