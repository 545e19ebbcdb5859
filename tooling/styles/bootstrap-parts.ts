import type { Root } from 'postcss'
import { canMatch, classesOf, type HasClass, narrow } from './selectors.ts'
import { themableBootstrap } from './themable-bootstrap.ts'

/** A part takes every rule about its classes, in Bootstrap's order, so no tie depends on the order of parts. */
const PARTS = {
  button: /^btn(-(sm|lg|link|outline-\w+|primary|secondary|success|danger|warning|info|light|dark))?$/,
  control: /^form-control(-sm|-lg)?$/,
  field: /^(form-label|form-text|invalid-feedback|invalid-tooltip)$/,
  select: /^form-select(-sm)?$/,
  check: /^form-(check-input|switch)$/,
  range: /^form-range$/,
  alert: /^alert(-(?!link|heading|dismissible)\w+)?$/,
  badge: /^(badge|text-bg-\w+)$/,
  card: /^card(-body|-header|-footer)?$/,
  placeholder: /^placeholder$/,
  spinner: /^spinner-border$/,
  colors: /^text-(primary|secondary|success|danger|warning|info|light|dark|body-secondary)$/,
  hidden: /^visually-hidden(-focusable)?$/,
}

const NAMED = "[class^='sv-'], [class*=' sv-']"
/** Elements of ours that have no `sv-` class. */
const UNNAMED = [
  `:is(${NAMED}) > :is(.btn, .form-control, .form-select, .form-check-input, .form-text, .form-range)`,
  '.sv-card > *, .sv-circle > svg, .sv-drop > input, .sv-segment > input, .sv-step-text > small',
  '.sv-error-summary > ul, .sv-breadcrumb > ol, .sv-builder-group > ul, .sv-step-list > li, .sv-files > li',
  '.sv-avatar > img, .sv-option-list > div, .sv-members code, .sv-table-sheet *',
  ...['', ' > *', ' > * > *'].map((cells) => `table:is(${NAMED}) > *${cells}`),
].join(', ')
const OURS = `${NAMED}, ${UNNAMED}`

/** Elements that the library draws; Reboot's rules for the others are left out. */
const DRAWN =
  /^(\*|::|\[|(a|button|input|select|textarea|label|fieldset|legend|summary|ol|ul|p|h\d|hr|strong|small|mark|code|img|svg|table|thead|tbody|tfoot|tr|td|th|caption)\b)/

/** Those among them that may have no name. The others are spared the long selector. */
const HAS_UNNAMED =
  /^(\[(hidden|type=search)\]$|(button|input|select|textarea|ol|ul|p|h1|small|code|img|svg|table|t[hbfrd]\w*)\b(?!.*::))/
/** Variables that nothing of ours reads. */
const UNREAD =
  /^--bs-(blue|indigo|purple|pink|red|orange|yellow|green|teal|cyan|gray|gradient|breakpoint|carousel|btn-close)\b/

const isVariables = (selector: string) => /^(:root|\[data-bs-theme(='?\w+'?)?\]|\.sv-themed)$/.test(selector)

/** Bootstrap's sheet with each selector as `change` gives it, or without it. */
function slice(source: Root, change: (selector: string) => string | undefined): Root {
  const sheet = source.clone()
  sheet.walkComments((comment) => void comment.remove())
  sheet.walkAtRules(/^(charset|keyframes|property)$/, (rule) => void rule.remove())
  sheet.walkRules((rule) => {
    const selectors = rule.selectors.map(change).filter((selector) => selector !== undefined)
    if (selectors.length) rule.selectors = selectors
    else rule.remove()
  })
  sheet.walkAtRules((rule) => void (rule.nodes?.length || rule.remove()))
  return sheet
}

/** Bootstrap's Reboot, for our elements alone. */
const reboot = (source: Root) =>
  slice(source, (selector) => {
    if (!DRAWN.test(selector) || isVariables(selector) || classesOf(selector).length) return undefined
    return narrow(selector, selector.startsWith('*') || HAS_UNNAMED.test(selector) ? OURS : NAMED)
  })

/** Bootstrap's variables, and as much of its Reboot as a button, a link and an icon need. */
function base(source: Root): Root {
  const sheet = slice(source, (selector) => {
    if (isVariables(selector)) return selector
    const isBasic = /^(\*|(a|button|svg)\b(?! ))/.test(selector) && !classesOf(selector).length
    return isBasic ? narrow(selector, NAMED) : undefined
  })
  sheet.walkDecls(UNREAD, (declaration) => void declaration.remove())
  // How the page scrolls is the app's choice.
  sheet.walkDecls('scroll-behavior', (declaration) => void declaration.remove())
  source.walkAtRules((rule) => {
    if (rule.name === 'property' || rule.params === 'spinner-border') sheet.append(rule.clone())
  })
  return sheet
}

/** What the library takes from Bootstrap, by the part's name. */
export function bootstrapParts(isUsed: HasClass): { base: Root; reboot: Root; parts: Record<string, Root> } {
  const source = themableBootstrap()
  const isState = (name: string) => /^is-(in)?valid$/.test(name)
  const isKept = (name: string) =>
    isUsed(name) && (isState(name) || Object.values(PARTS).some((pattern) => pattern.test(name)))
  const parts = Object.entries(PARTS).map(([name, pattern]) => {
    const part = slice(source, (selector) =>
      classesOf(selector).some((found) => pattern.test(found)) && canMatch(selector, isKept)
        ? narrow(selector, `${NAMED}, :is(${NAMED}) *`)
        : undefined,
    )
    // In a layer, an important colour would beat the app's own.
    part.walkDecls(/color$/, (declaration) => void (declaration.important = false))
    return [name, part]
  })
  return { base: base(source), reboot: reboot(source), parts: Object.fromEntries(parts) }
}
