import ts from 'typescript'
import { typeProgram } from '../../support/typeProgram'

const printer = ts.createPrinter({ removeComments: true })
const textOf = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ')

/** One line for each parameter, result, member and variant that these modules export, or that their exports lead to. */
export function typeLines(entries: string[]): string[] {
  const program = typeProgram(entries)
  const checker = program.getTypeChecker()
  const [lines, seen] = [new Set<string>(), new Set()]
  const inferred = (type) =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).replace(/import\([^)]*\)\./g, '')

  function follow(node) {
    if (ts.isTypeReferenceNode(node)) visit(checker.getSymbolAtLocation(node.typeName))
    if (ts.isExpressionWithTypeArguments(node)) visit(checker.getSymbolAtLocation(node.expression))
    ts.forEachChild(node, follow)
  }
  function add(label, node) {
    lines.add(`${label} ${textOf(node)}`)
    follow(node)
  }
  function ofType(name, node, joint = '=') {
    if (ts.isTypeLiteralNode(node) && joint !== '|')
      node.members.forEach((member) => add(`${name} has`, member))
    else if (ts.isIntersectionTypeNode(node)) node.types.forEach((part) => ofType(name, part, '&'))
    else if (ts.isUnionTypeNode(node)) node.types.forEach((part) => ofType(name, part, '|'))
    else add(`${name} ${joint}`, node)
  }
  function ofFunction(name, node) {
    node.parameters.forEach((parameter, index) => {
      const label = `${name}(${index}${checker.isOptionalParameter(parameter) ? '?' : ''})`
      if (parameter.type) ofType(label, parameter.type)
      else lines.add(`${label} = ${inferred(checker.getTypeAtLocation(parameter))}`)
    })
    if (node.type) ofType(`${name}()`, node.type)
    else lines.add(`${name}() = ${inferred(checker.getSignatureFromDeclaration(node).getReturnType())}`)
  }
  function visit(found) {
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found
    for (const node of symbol?.declarations ?? []) {
      if (seen.has(node) || node.getSourceFile().isDeclarationFile) continue
      seen.add(node)
      const { name } = symbol
      if (ts.isTypeAliasDeclaration(node)) ofType(name, node.type)
      else if (ts.isFunctionDeclaration(node)) ofFunction(name, node)
      else if (ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node))
        [...node.members, ...(node.heritageClauses ?? [])].forEach((member) => add(`${name} has`, member))
      else if (ts.isVariableDeclaration(node)) ofConstant(name, checker.getTypeAtLocation(node))
    }
  }
  function ofConstant(name, type) {
    if (type.symbol?.flags & ts.SymbolFlags.ObjectLiteral)
      for (const member of type.getProperties())
        lines.add(`${name} has ${member.name}: ${inferred(checker.getTypeOfSymbol(member))}`)
    else lines.add(`${name} = ${inferred(checker.getBaseTypeOfLiteralType(type))}`)
  }

  for (const entry of entries)
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).forEach(visit)
  return [...lines].sort()
}
