import { z } from 'zod'

/** The head of a page in `docs/content`. CONTRIBUTING.md explains each key. */
export const frontMatter = z.object({
  title: z.string(),
  description: z.string(),
  category: z.string().optional(),
  components: z.array(z.string()).optional(),
  types: z.array(z.string()).optional(),
  playground: z
    .object({
      props: z.record(z.string(), z.unknown()).optional(),
      controls: z.array(z.string()).optional(),
      slot: z.string().optional(),
      model: z.unknown().optional(),
    })
    .optional(),
})

export type FrontMatter = z.infer<typeof frontMatter>
export type PlaygroundSetup = NonNullable<FrontMatter['playground']>
