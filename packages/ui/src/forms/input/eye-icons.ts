// Drawn here, because Bootstrap's two eyes would add 0.4 kB to every form.
const EYE =
  'M0 8q3.4-5.5 8-5.5T16 8q-3.4 5.5-8 5.5T0 8m1.2 0q2.9 4.5 6.8 4.5T14.8 8Q11.9 3.5 8 3.5T1.2 8M8 5a3 3 0 0 1 0 6 3 3 0 0 1 0-6m0 1a2 2 0 0 0 0 4 2 2 0 0 0 0-4'

const iconOf = (path: string) => `<svg><path d="${path}"/></svg>`

export const showIcon = iconOf(EYE)
export const hideIcon = iconOf(`${EYE}M2.4 1.6l12 12-.8.8-12-12z`)
