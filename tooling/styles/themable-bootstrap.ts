import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import postcss, { type Declaration, type Root, type Rule } from 'postcss'
import { repositoryRoot } from '../source-aliases.ts'

const SOURCE = join(repositoryRoot, 'node_modules/bootstrap/dist/css/bootstrap.css')
const SHADES = join(import.meta.dirname, 'primary-shades.css')

const mix = (share: number | string, other: string, color = 'var(--bs-primary)') =>
  `color-mix(in srgb, ${color} ${typeof share === 'number' ? `${share}%` : share}, ${other})`
const faded = (color: string, opacity: string) => mix(`calc(${opacity} * 100%)`, 'transparent', color)

const ON_PRIMARY = 'var(--sv-on-primary, #fff)'
/** A pressed button moves away from its text: darker under white, lighter under black. */
const AWAY = 'var(--sv-off-primary, #000)'

/** What Sass made of the primary colour, and how the browser gets the same from the variable. */
const LITERALS: [RegExp, string][] = [
  [/#0d6efd/g, 'var(--bs-primary)'],
  [/#0b5ed7/g, mix(85, AWAY)],
  [/#0a58ca/g, mix(80, AWAY)],
  [/#0a53be/g, mix(75, AWAY)],
  [/#86b7fe/g, mix(50, '#fff')],
  [/#b6d4fe/g, mix(30, '#fff')],
  [/#cfe2ff/g, mix(20, '#fff')],
  [/rgba\(13, 110, 253, 0\.25\)/g, mix(25, 'transparent')],
  [/rgba\(var\(--bs-primary-rgb\), (var\([^)]*\))\)/gi, faded('var(--bs-primary)', '$1')],
  [/rgba\(10, 88, 202, (var\([^)]*\))\)/gi, faded(mix(80, '#000'), '$1')],
]

const DERIVED = /^--bs-(primary-(text|bg|border)-|link-(hover-)?color|focus-ring-color)/
/** An inner `data-bs-theme="light"` would undo what the app has set. */
const SET_ONCE = /^--bs-(primary(-rgb)?$|border-radius|body-font-family)/
const PRIMARY_SURFACES = /^\.(btn(-outline)?-primary|text-bg-primary)$/
const DARK = /\[data-bs-theme=['"]?dark/
const DENSE = /^(\.btn(-sm|-lg)?|\.form-(control|select)(-sm|-lg|-plaintext)?)$/

const isVariables = (rule: Rule) =>
  rule.selectors.every((part) => /^(:root|\[data-bs-theme=\w+\])$/.test(part))

function deriveVariables(rule: Rule) {
  rule.walkDecls(DERIVED, (declaration) => void declaration.remove())
  if (!rule.selectors.includes(':root')) return
  const root = rule.cloneBefore({ selector: ':root', nodes: [] })
  rule.walkDecls(SET_ONCE, (declaration) => void root.append(declaration))
}

/** A link follows `--bs-link-color`, unless the app has set `--bs-link-color-rgb` as Bootstrap's manual says. */
function deriveLink(declaration: Declaration) {
  const [whole, opacity] = /rgba\(var\(--bs-link-color-rgb\), (var\([^)]*\))\)/i.exec(declaration.value) ?? []
  if (whole) {
    const name = `--sv-link-${declaration.prop.replace('-webkit-', '')}`
    declaration.cloneBefore({ prop: name, value: whole, important: false })
    declaration.value = `var(${name}, ${faded('var(--sv-link, var(--bs-link-color))', opacity!)})`
  } else if (declaration.prop === '--bs-link-color-rgb')
    declaration.cloneBefore({ prop: '--sv-link', value: 'var(--bs-link-hover-color)' })
}

/** A tick is a picture, which takes no variable. So there is a dark one for light colours. */
function addDarkMarks(rule: Rule) {
  const marks = rule.nodes.filter((node) => node.type === 'decl' && node.value.includes('%23fff'))
  if (!/form-check-input.*:(checked|indeterminate)/.test(rule.selector) || !marks.length) return
  const dark = rule.clone({ nodes: [] })
  for (const { prop, value } of marks as Declaration[])
    dark.append({ prop, value: value.replace('%23fff', '%23000') })
  rule.after(postcss.atRule({ name: 'container', params: 'style(--sv-on-primary: #000)' }).append(dark))
}

function recolour(rule: Rule) {
  const isSurface = PRIMARY_SURFACES.test(rule.selector)
  rule.walkDecls((declaration) => {
    for (const [literal, value] of LITERALS) declaration.value = declaration.value.replace(literal, value)
    if (isSurface && declaration.value === '#fff') declaration.value = ON_PRIMARY
    deriveLink(declaration)
  })
  if (/^\.btn-(link|(outline-)?primary)$/.test(rule.selector))
    rule.append({
      prop: '--bs-btn-focus-box-shadow',
      value: `0 0 0 0.25rem ${mix(50, 'transparent', rule.selector.includes('outline') ? undefined : mix(85, '#fff'))}`,
    })
  addDarkMarks(rule)
}

function applyDensity(rule: Rule) {
  if (!rule.selectors.some((selector) => DENSE.test(selector))) return
  const scaled = (length: string) => `calc(${length} * var(--sv-density, 1))`
  rule.walkDecls(/^(padding(-top|-bottom)?|min-height|--bs-btn-padding-y)$/, (declaration) => {
    const { prop, value } = declaration
    if (value.startsWith('var(')) return
    if (prop === 'min-height') declaration.value = value.replace(/[\d.]+rem/, scaled)
    else
      declaration.value = value
        .split(' ')
        .map((side, index) => (index % 2 ? side : scaled(side)))
        .join(' ')
  })
}

/** Browsers print no backgrounds, which would leave the dark theme's pale text on white. */
function keepDarkOffPaper(sheet: Root) {
  const rules: Rule[] = []
  sheet.walkRules(DARK, (rule) => void rules.push(rule))
  for (const rule of rules) {
    const dark = rule.clone({ selectors: rule.selectors.filter((part) => DARK.test(part)) })
    rule.after(postcss.atRule({ name: 'media', params: 'screen' }).append(dark))
    const others = rule.selectors.filter((part) => !DARK.test(part))
    if (others.length) rule.selectors = others
    else rule.remove()
  }
}

/** A smooth scroll through a long form lays out every field that it passes, a few in each frame. */
function jumpInLongForms(sheet: Root) {
  const long = ':is(.sv-field, .sv-editor-cell, .sv-array-row):nth-child(41)'
  sheet.walkDecls('scroll-behavior', ({ parent }) => {
    ;(parent as Rule).selector += `:where(:not(:has(${long})))`
  })
}

/** Bootstrap as it looks by default, but following `--bs-primary` and the density. */
export function themableBootstrap(): Root {
  const sheet = postcss.parse(readFileSync(SOURCE, 'utf8'))
  const rules: Rule[] = []
  sheet.walkRules((rule) => void rules.push(rule))
  const variables = rules.filter(
    (rule) => isVariables(rule) && rule.some((node) => node.type === 'decl' && DERIVED.test(node.prop)),
  )
  variables.forEach(deriveVariables)
  for (const rule of rules.filter((rule) => !isVariables(rule))) {
    recolour(rule)
    applyDensity(rule)
  }
  variables.at(-1)!.after(postcss.parse(readFileSync(SHADES, 'utf8')).nodes)
  keepDarkOffPaper(sheet)
  jumpInLongForms(sheet)
  sheet.walkComments((comment) => void (comment.text.startsWith('!') || comment.remove()))
  return sheet
}

/** The same as a file, for tools that import or join stylesheets. */
export function bootstrapStylesheet(): string {
  const file = join(repositoryRoot, 'node_modules/.cache/strapvue/bootstrap.css')
  mkdirSync(dirname(file), { recursive: true })
  // Another process may be reading it.
  writeFileSync(`${file}.${process.pid}`, themableBootstrap().toString())
  renameSync(`${file}.${process.pid}`, file)
  return file
}
