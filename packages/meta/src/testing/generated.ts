import fc from 'fast-check'

const KINDS = [
  { runtime: 'String', type: 'string', value: "'calm'" },
  { runtime: 'Number', type: 'number', value: '-3' },
  { runtime: 'Boolean', type: 'boolean', value: 'true' },
  { runtime: '[String, Boolean]', type: 'string | boolean', value: "'auto'" },
  { runtime: 'Array', type: 'string[]', value: "['a']", made: true },
  { runtime: 'Function', type: '() => number', value: '() => 7' },
]
const PROPS = ['label', 'tone', 'size', 'maxRows', 'open', 'item-key', 'online']
const EVENTS = ['open', 'close', 'row-click', 'update:tone', 'pageChanged']

const quoted = (names) => names.map((name) => `'${name}'`).join(', ')
const halves = (list) => [list.slice(0, list.length >> 1), list.slice(list.length >> 1)]
const defaultOf = ({ kind }) => (kind.made ? `() => ${kind.value}` : kind.value)

function optionOf(prop) {
  if (prop.mode === 'bare') return prop.kind.runtime
  return `{ type: ${prop.kind.runtime}, ${prop.mode === 'required' ? 'required: true' : `default: ${defaultOf(prop)}`} }`
}
const entries = (props, option = optionOf) =>
  props.map((prop) => `'${prop.name}': ${option(prop)}`).join(', ')
const object = (props) => `{ ${entries(props)} }`

// Each style gives an expression. `file.imported` and `file.declare` add what it needs.
const PROP_STYLES = {
  inline: object,
  list: (props) => `[${quoted(props.map(({ name }) => name))}]`,
  constant: (props, file) => file.declare(object(props)),
  imported: (props, file) => file.imported(object(props)),
  namespace: (props, file) => file.imported(object(props), 'namespace'),
  barrel: (props, file) => file.imported(object(props), 'barrel'),
  installed: (props, file) => file.imported(object(props), 'package'),
  spread: (props, file) => `{ ...${file.imported(object(halves(props)[0]))}, ${entries(halves(props)[1])} }`,
  assigned: (props, file) => `Object.assign({}, ${halves(props).map((half) => file.imported(object(half)))})`,
  factory: (props, file) => `${file.imported(`() => (${object(props)})`)}()`,
  rest: (props, file) =>
    `${file.imported('({ spare, ...rest }) => rest')}({ spare: String, ${entries(props)} })`,
  helpers(props, file) {
    const make = file.imported('(type, value) => ({ type, default: value })')
    return `{ ${entries(props, (prop) => (prop.mode === 'default' ? `${make}(${prop.kind.runtime}, ${defaultOf(prop)})` : optionOf(prop)))} }`
  },
  written: (props, file) =>
    file.declare(object(halves(props)[0]), (name) =>
      halves(props)[1]
        .map((prop) => `${name}['${prop.name}'] = ${optionOf(prop)}`)
        .join('\n'),
    ),
  aliased: (props, file) =>
    file.declare(
      '{}',
      (name) => `const ${name}Alias = ${name}\nObject.assign(${name}Alias, ${object(props)})`,
    ),
  looped: (props, file) =>
    `${file.imported('(from) => { const all = {}; for (const [key, option] of Object.entries(from)) all[key] = option; return all }')}(${object(props)})`,
  mapped: (props) =>
    `Object.fromEntries([${quoted(props.map(({ name }) => name))}].map((name) => [name, Boolean]))`,
  unreadable: (props) =>
    `{ ${entries(halves(props)[0].concat({ name: 'known', kind: KINDS[0], mode: 'bare' }))}, ...JSON.parse('{"hidden":null}') }`,
}

const EVENT_STYLES = {
  list: (names) => `[${quoted(names)}]`,
  object: (names) => `{ ${names.map((name, index) => `'${name}': ${index % 2 ? 'null' : '(id) => !!id'}`)} }`,
  constant: (names, file) => file.declare(`[${quoted(names)}]`),
  installed: (names, file) => file.imported(`[${quoted(names)}]`, 'package'),
  spread: (names, file) =>
    `[...${file.imported(`[${quoted(halves(names)[0])}]`)}, ${quoted(halves(names)[1])}]`,
  joined: (names, file) =>
    `${file.imported(`[${quoted(halves(names)[0])}]`)}.concat([${quoted(halves(names)[1])}])`,
  keys: (names, file) => `{ ${names.map((name) => `[${file.imported(`'${name}'`)}]: null`)} }`,
  unreadable: (names) => `'${[...names, 'hidden']}'.split(',')`,
}

const TYPE_STYLES = {
  literal: (members) => `{ ${members.join('; ')} }`,
  extended(members, file) {
    const [base, own] = halves(members)
    file.top.push(`interface Own extends ${file.importedType(base)} { ${own.join('; ')} }`)
    return 'Own'
  },
  omitted: (members, file) => `Omit<${file.importedType([...members, 'spare?: string'])}, 'spare'>`,
  ignored: (members, file) =>
    `{ ${members.join('; ')} } & /* @vue-ignore */ ${file.importedType(['title?: string'])}`,
}

const MODELS = [
  '',
  'defineModel()',
  "defineModel('first-name', { type: String, default: 'Ada' })",
  "defineModel('ticked', { type: Boolean })\ndefineModel({ required: true })",
]
const TYPED_MODELS = ['', "defineModel<boolean>('ticked')", "defineModel<string[]>({ default: () => ['b'] })"]

const EXPORTS = {
  default: (name, value) => `export default ${value}`,
  namedThenDefault: (name, value) => `const ${name} = ${value}\nexport default ${name}`,
  renamed: (name, value) => `const made = ${value}\nexport { made as default }`,
  named: (name, value) => `export const ${name} = ${value}`,
  listed: (name, value) => `const made = ${value}\nexport { made as ${name} }`,
  wrapped: (name, value) =>
    `function withInstall(main) { main.install = () => {}; return main }\nexport const ${name} = withInstall(${value})`,
}

const script = (attributes, code) => `<script ${attributes}>\n${code}\n</script>\n`
const TEMPLATE = '<template><p /></template>\n'
const pick = (choices, index) => Object.values(choices)[index % Object.keys(choices).length]

function optionsHost(extension, wrap, exporting) {
  return ({ name, props, emits, inherits, turn }, file) => {
    const render =
      extension === 'tsx' ? 'setup: () => () => <p />' : extension.includes('vue') ? '' : 'render: () => null'
    const options = `{ ${inherits()} props: ${props()}, emits: ${emits()}, ${render} }`
    const value = wrap ? `defineComponent(${options})` : options
    const code = `${file.head()}\n${pick(exporting, turn)(name, value)}`
    if (!extension.includes('vue')) return [extension, code]
    return ['vue', script(extension === 'ts.vue' ? 'lang="ts"' : '', code) + TEMPLATE]
  }
}

function macroHost(lang) {
  return ({ props, emits, inherits, turn }, file) => {
    const calls = `defineOptions({ ${inherits()} })\ndefineProps(${props()})\ndefineEmits(${emits()})\n${pick(MODELS, turn)}`
    return ['vue', script(lang, file.head()) + script(`setup ${lang}`, calls) + TEMPLATE]
  }
}

function typedHost(generic, destructured) {
  return ({ members, inherits, turn }, file) => {
    const props = members.props.filter(({ name }) => !name.includes('-'))
    const type = pick(TYPE_STYLES, turn)(
      props.map(({ name, kind, mode }) => `${name}${mode === 'required' ? '' : '?'}: ${kind.type}`),
      file,
    )
    const optional = props.filter(({ mode }) => mode === 'default')
    const events = members.events.map((name) =>
      turn % 2 ? `'${name}': [id: number]` : `(event: '${name}', id: number): void`,
    )
    const defaults = `{ ${entries(optional, defaultOf)} }`
    const calls = [
      `defineOptions({ ${inherits()} })`,
      destructured
        ? `const { ${optional.map(({ name, kind }) => `${name} = ${kind.value}`)} } = defineProps<${type}>()`
        : `withDefaults(defineProps<${type}>(), ${turn % 3 ? defaults : `{ ...${file.imported(defaults)} }`})`,
      `defineEmits<{ ${events.join('; ')} }>()`,
      pick(TYPED_MODELS, turn),
    ]
    return [
      'vue',
      script('lang="ts"', file.head()) + script(`setup lang="ts" ${generic}`, calls.join('\n')) + TEMPLATE,
    ]
  }
}

const SFC_EXPORTS = [EXPORTS.default, EXPORTS.namedThenDefault, EXPORTS.renamed]
const HOSTS = {
  plainSfc: optionsHost('vue', false, SFC_EXPORTS),
  definedSfc: optionsHost('ts.vue', true, SFC_EXPORTS),
  plainJs: optionsHost('js', false, EXPORTS),
  definedTs: optionsHost('ts', true, EXPORTS),
  definedTsx: optionsHost('tsx', true, EXPORTS),
  macrosJs: macroHost(''),
  macrosTs: macroHost('lang="ts"'),
  withDefaults: typedHost('', false),
  destructured: typedHost('', true),
  generic: typedHost('generic="Row"', false),
  setupFunction({ name, props, emits, turn }, file) {
    const value = `defineComponent(() => () => <p />, { props: ${props()}, emits: ${emits()} })`
    return ['tsx', `${file.head()}\n${pick(EXPORTS, turn)(name, value)}`]
  },
  functional({ name, props, emits, turn }, file) {
    const options = `${name}.props = ${props()}\n${name}.emits = ${emits()}`
    const code = pick(
      [
        `export function ${name}() { return null }\n${options}`,
        `export default function ${name}() { return null }\n${options}`,
        `const ${name} = () => null\n${options}\nexport default ${name}`,
      ],
      turn,
    )
    return [turn % 2 ? 'js' : 'tsx', `${file.head()}\n${code}`]
  },
}

/** One component's file, with the modules that it imports. */
function createFile(name, files) {
  const top = ["import { defineComponent } from 'vue'"]
  const next = () => `${name.toLowerCase()}_${top.length}`
  return {
    top,
    head: () => top.join('\n'),
    declare(value, after = () => '') {
      const local = next()
      top.push(`const ${local} = ${value}\n${after(local)}`)
      return local
    },
    imported(value, how) {
      const local = next()
      const folder = how === 'package' ? `node_modules/${local}/index` : `src/shared/${local}`
      files[`${folder}.js`] = `export const ${local} = ${value}`
      if (how === 'package') {
        files[`node_modules/${local}/package.json`] = '{ "type": "module", "main": "index.js" }'
        files[`${folder}.d.ts`] = `export declare const ${local}: any`
      }
      if (how === 'barrel') files[`${folder}-all.ts`] = `export * from './${local}.js'`
      const from = how === 'package' ? local : `../shared/${local}${how === 'barrel' ? '-all' : '.js'}`
      top.push(`import ${how === 'namespace' ? `* as ${local}` : `{ ${local} }`} from '${from}'`)
      return how === 'namespace' ? `${local}.${local}` : local
    },
    importedType(members) {
      const local = `T${next()}`
      files[`src/shared/${local}.ts`] = `export interface ${local} { ${members.join('; ')} }`
      top.push(`import type { ${local} } from '../shared/${local}'`)
      return local
    },
  }
}

const prop = (name) =>
  fc.record({
    name: fc.constant(name),
    kind: fc.constantFrom(...KINDS),
    mode: fc.constantFrom('bare', 'required', 'default'),
  })
const someMembers = fc.record({
  props: fc.shuffledSubarray(PROPS, { minLength: 2 }).chain((names) => fc.tuple(...names.map(prop))),
  events: fc.shuffledSubarray(EVENTS, { minLength: 1 }),
})

/** Every host with every style of props, while events, exports and inheritance take turns. */
export function generateComponents(seed) {
  const files = {}
  const components = []
  const plans = Object.keys(PROP_STYLES).flatMap((style, row) =>
    Object.keys(HOSTS).map((host, column) => ({ style, host, row, column })),
  )
  const samples = fc.sample(fc.tuple(someMembers, someMembers, fc.nat()), { seed, numRuns: plans.length })

  for (const [index, { style, host, row, column }] of plans.entries()) {
    const [members, mixed, chance] = samples[index]
    const name = `Made${index}`
    const file = createFile(name, files)
    const eventStyle = Object.keys(EVENT_STYLES)[(row + column) % Object.keys(EVENT_STYLES).length]
    const unreadable = new Set()
    const written = (section, used, text) => (used === 'unreadable' && unreadable.add(section), text)

    function earlier() {
      const bases = components.filter((other) => other.host !== 'functional' && !other.unreadable.size)
      const base = bases[chance % bases.length]
      if (!base) return '{}'
      file.top.push(`import ${base.isNamed ? `{ ${base.name} }` : base.name} from './${base.file}'`)
      return base.name
    }
    const plain = (how) =>
      file.imported(`{ props: ${object(mixed.props)}, emits: [${quoted(mixed.events)}] }`, how)
    const inheritance = [
      () => '',
      () => `extends: ${earlier()},`,
      () => `mixins: [${plain()}],`,
      () => `extends: ${plain('package')},`,
      () => `mixins: [{ mixins: [${plain()}] }, ${earlier()}],`,
    ]
    const [extension, code] = HOSTS[host](
      {
        name,
        members,
        turn: row,
        props: () => written('props', style, PROP_STYLES[style](members.props, file)),
        emits: () => written('events', eventStyle, EVENT_STYLES[eventStyle](members.events, file)),
        inherits: pick(inheritance, row + column),
      },
      file,
    )
    files[`src/made/${name}.${extension}`] = code
    const isNamed = extension !== 'vue' && !/export default|as default/.test(code)
    components.push({ name, host, style, code, unreadable, isNamed, file: `${name}.${extension}` })
  }
  files['src/all.js'] = components
    .map(
      ({ name, file, isNamed }) =>
        `export { ${isNamed ? name : `default as ${name}`} } from './made/${file}'`,
    )
    .join('\n')
  return { files, components }
}
