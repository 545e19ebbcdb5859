import { type FunctionalComponent, h, type VNodeChild } from 'vue'

const SPAN =
  /(`+)(.+?)\1(?!`)|\*\*(.+?)\*\*|(?<![\w*])[*_](\S(?:.*?\S)??)[*_](?![\w*])|\[([^\]]+)\]\(((?:[^\s()]|\([^\s()]*\))+)\)|\n\s*\n|<br ?\/?>/gs
const SAFE_ADDRESS = /^(https?:|mailto:|[^:]*$|[/#.?])/i

function render(text: string): VNodeChild[] {
  const nodes: VNodeChild[] = []
  let end = 0
  for (const match of text.matchAll(SPAN)) {
    const [whole, , code, strong, emphasis, label, href] = match
    nodes.push(text.slice(end, match.index))
    end = match.index + whole.length
    const fenced = /^`{3,}[\w-]*\n([^]*?)\s*`{3,}$/.exec(whole)?.[1]
    if (fenced) nodes.push(h('code', { class: 'sv-member-code' }, fenced))
    else if (code) nodes.push(h('code', code.trim()))
    else if (strong) nodes.push(h('strong', render(strong)))
    else if (emphasis) nodes.push(h('em', render(emphasis)))
    else if (label)
      nodes.push(
        h(SAFE_ADDRESS.test(href!) ? 'a' : 'span', SAFE_ADDRESS.test(href!) ? { href } : {}, render(label)),
      )
    else nodes.push(h('br'))
  }
  return [...nodes, text.slice(end)].filter((node) => node !== '')
}

/** Code, emphasis and links, built as elements: HTML in the text stays text. */
export const InlineMarkdown: FunctionalComponent<{ text: string }> = ({ text }) => h('span', render(text))
InlineMarkdown.props = ['text']
