import ts from 'typescript';

/**
 * The keys that the pages' source can show, found by the compiler, so that t(`${kind}.label`) counts
 * for each value of `kind`. A group that is taken whole, by `useMessages()`, ends with a dot.
 */
export function usedKeys(): string[] {
  const { config } = ts.readConfigFile('src/web/tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, 'src/web');
  const pages = fileNames.filter((name) => name.includes('/pages/') && !name.includes('.config.'));
  const program = ts.createProgram(pages, options);
  const checker = program.getTypeChecker();

  function literalsOf(type: ts.Type): string[] {
    if (type.isStringLiteral()) return [type.value];
    if (type.isUnion()) return type.types.flatMap(literalsOf);
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? literalsOf(constraint) : [];
  }

  /** Of `t` in `const t = useTranslations('a.b')`. */
  function namespaceOf(translator: ts.Expression): string | undefined {
    if (!ts.isIdentifier(translator)) return undefined;
    const declaration = checker.getSymbolAtLocation(translator)?.valueDeclaration;
    const made = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
    if (!made || !ts.isCallExpression(made) || made.expression.getText() !== 'useTranslations')
      return undefined;
    const [namespace] = made.arguments;
    return namespace && ts.isStringLiteral(namespace) ? `${namespace.text}.` : '';
  }

  function keysOf(call: ts.CallExpression): string[] {
    const callee = call.expression;
    if (callee.getText() === 'useMessages') return [groupTakenBy(call)];
    const translator = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
    const namespace = callee.getText() === 'worded' ? 'common.problems.' : namespaceOf(translator);
    const [key] = call.arguments;
    if (namespace === undefined || !key) return [];
    return literalsOf(checker.getTypeAtLocation(key)).map((name) => namespace + name);
  }

  return pages.flatMap((name) => callsIn(program.getSourceFile(name)!).flatMap(keysOf));
}

function callsIn(node: ts.Node): ts.CallExpression[] {
  const inner = node.getChildren().flatMap(callsIn);
  return ts.isCallExpression(node) ? [node, ...inner] : inner;
}

function groupTakenBy({ parent }: ts.Node): string {
  return ts.isPropertyAccessExpression(parent) ? `${parent.name.text}.${groupTakenBy(parent)}` : '';
}
