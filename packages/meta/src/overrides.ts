import { type ComponentMeta, type Member, type MetaOverride, SECTIONS } from './types.ts'

const withoutUndefined = (change: object) =>
  Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined))

export function applyOverride(meta: ComponentMeta, override: MetaOverride = {}): ComponentMeta {
  const result = { ...meta, description: override.description ?? meta.description }
  if (override.complete) delete result.incomplete
  for (const section of SECTIONS) {
    const members = new Map<string, Member>(meta[section].map((member) => [member.name, member]))
    const blank = {
      description: '',
      type: 'unknown',
      ...(section === 'props' && { required: false, values: [] }),
    }
    for (const [name, change] of Object.entries(override[section] ?? {})) {
      if (change === undefined) continue
      if (change) members.set(name, { ...blank, name, ...members.get(name), ...withoutUndefined(change) })
      else members.delete(name)
    }
    Object.assign(result, { [section]: [...members.values()] })
  }
  return result
}

export function undocumentedMembers(meta: ComponentMeta): string[] {
  return SECTIONS.flatMap((section) =>
    meta[section]
      .filter(({ description, deprecated }) => !description && !deprecated)
      .map(({ name }) => `${section}.${name}`),
  )
}
