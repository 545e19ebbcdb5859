import { shallowRef } from 'vue'
import type { Session } from '../engine/index.ts'
import { type Permissions, readPermissions } from './writer.ts'

export type Concern = 'marks' | 'pages'

const refuseUnasked: (concern: Concern, appendedName?: string) => Promise<boolean> = () =>
  Promise.reject(
    new Error(
      'Strapvue: changing pages would break the digital signature. An `editable` reader asks the user.',
    ),
  )

/** What the document permits, and what the user has agreed to do to its digital signature. */
export function createConsent(session: () => Session, onAccepted: () => void) {
  const permissions = shallowRef<Permissions>()
  const agreed = new Set<Concern>()
  let ask = refuseUnasked
  let reading: Promise<Permissions> | undefined

  function permitted() {
    const { document, guard } = session().parts
    reading ??= guard(readPermissions(document)).then(
      (read) => (permissions.value = read),
      (cause) => ((reading = undefined), Promise.reject(cause)),
    )
    return reading
  }

  /** Whether the user accepts what a change does to a digital signature. Each kind is asked about once. */
  async function accepts(concern: Concern): Promise<boolean> {
    if ((await permitted()).signed && !agreed.has(concern) && !(await ask(concern))) return false
    agreed.add(concern)
    if (concern === 'pages') agreed.add('marks')
    onAccepted()
    return true
  }

  return {
    permissions,
    permitted,
    accepts,
    forgetPermissions: () => void (reading = undefined),
    hasAccepted: (concern: Concern) => agreed.has(concern) || permissions.value?.signed === false,
    askAboutSignature: (concern: Concern, appendedName?: string) => ask(concern, appendedName),
    /** Returns the function that withdraws the question. */
    askWith(question: typeof ask) {
      ask = question
      return () => void (ask = refuseUnasked)
    },
  }
}
