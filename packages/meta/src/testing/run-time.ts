import { createSSRApp, getCurrentInstance, h } from 'vue'
import { renderToString } from 'vue/server-renderer'

const declarations = (component) => ({
  props: component.props,
  emits: component.emits,
  extends: component.extends && declarations(component.extends),
  mixins: component.mixins?.map(declarations),
})

/** The props, their values when left out, and the events that Vue itself resolves for a component. */
export async function atRunTime(component) {
  let found
  function setup(values) {
    const { propsOptions, emitsOptions } = getCurrentInstance()
    const options = propsOptions[0] ?? {}
    // A model brings a prop for its modifiers, which nobody passes by hand.
    const isModifiers = (name) =>
      name.replace(/^modelModifiers$/, 'modelValue').replace(/Modifiers$/, '') in options &&
      name.endsWith('Modifiers')
    const props = Object.keys(options)
      .filter((name) => !isModifiers(name))
      .map((name) => ({ name, required: !!options[name].required, value: values[name] }))
    found = { props, events: Object.keys(emitsOptions ?? {}) }
    return () => null
  }
  const app = createSSRApp({ render: () => h({ ...declarations(component), setup }) })
  // Required props are missing on purpose.
  app.config.warnHandler = () => {}
  await renderToString(app)
  return found
}
