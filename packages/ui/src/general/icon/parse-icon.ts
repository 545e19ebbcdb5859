interface IconPath {
  d: string
  fillRule?: 'evenodd'
}

const attribute = (tag: string, name: string) => new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1]

function circlePath(tag: string) {
  const [x = 0, y = 0, r = 0] = ['cx', 'cy', 'r'].map((name) => Number(attribute(tag, name) ?? 0))
  return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`
}

/** Takes the geometry out of SVG source, so that no markup is ever injected into the page. */
export function parseIcon(svg: string): { viewBox: string; paths: IconPath[] } {
  const paths = Array.from(svg.matchAll(/<(path|circle)\s[^>]*>/g), ([tag, shape]): IconPath => {
    return {
      d: shape === 'circle' ? circlePath(tag) : (attribute(tag, 'd') ?? ''),
      fillRule: attribute(tag, 'fill-rule') === 'evenodd' ? 'evenodd' : undefined,
    }
  })
  return { viewBox: attribute(svg, 'viewBox') ?? '0 0 16 16', paths }
}
