import ts from 'typescript'
import { descendants, nameOf } from './syntax.ts'

/** Whether it is in the code that the language tools write for a template. */
const isGenerated = (node: ts.Node) =>
  !!ts.findAncestor(
    node,
    (outer) => ts.isVariableDeclaration(outer) && outer.name.getText() === '__VLS_template',
  )

/** Where `name` is read as a variable below `root`. */
export function readsOf(root: ts.Node, name: ts.Identifier): ts.Identifier[] {
  return descendants(root, ts.isIdentifier).filter((node) => {
    const { parent } = node
    const isLabel = (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent)
    const isKey = ts.isBindingElement(parent) && parent.propertyName === node
    return node.text === name.text && !isLabel && !isKey && !ts.isTypeQueryNode(parent) && !isGenerated(node)
  })
}

/** Each use of a member of the second parameter of `setup`. Where the whole of it is handed on, that counts too. */
export function usesOfContext(setup: ts.SignatureDeclaration, member: string): ts.Node[] {
  function through(name: ts.BindingName | undefined): ts.Node[] {
    if (!name || ts.isArrayBindingPattern(name)) return []
    if (ts.isObjectBindingPattern(name)) {
      const local = name.elements.find(
        (element) => nameOf(element.propertyName ?? element.name) === member,
      )?.name
      return local && ts.isIdentifier(local) ? readsOf(setup, local) : []
    }
    return readsOf(setup, name).flatMap((read): ts.Node[] => {
      const { parent } = read
      if (ts.isPropertyAccessExpression(parent)) return parent.name.text === member ? [parent] : []
      return ts.isVariableDeclaration(parent) ? through(parent.name) : [read]
    })
  }
  return through(setup.parameters[1]?.name)
}
