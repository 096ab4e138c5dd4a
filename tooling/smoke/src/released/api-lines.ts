// An API report, cut into the lines that a later report has to keep.
import ts from "typescript";

/** A top-level statement of a report. */
export interface Declaration {
  name: string;
  node: ts.Statement;
  isExported: boolean;
  /** For a class or interface, the text before its members. For anything else, all of it. */
  heading: string;
  members: readonly (ts.ClassElement | ts.TypeElement)[];
}

export interface Report {
  declarations: Declaration[];
  /** The statement that imports each name. */
  imports: Map<string, string>;
}

export function textOf(node: ts.Node): string {
  return node.getText().replace(/\s+/g, " ");
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (
    ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => modifier.kind === kind)
  );
}

function nameOf(node: ts.Statement): string {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]!.name.getText();
  return (node as ts.DeclarationStatement).name?.getText() ?? textOf(node);
}

function declarationOf(node: ts.Statement): Declaration {
  const hasMembers = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
  const headingEnd = hasMembers ? node.members.pos : node.end;
  return {
    name: nameOf(node),
    node,
    isExported: ts.isExportDeclaration(node) || hasModifier(node, ts.SyntaxKind.ExportKeyword),
    heading: node.getSourceFile().text.slice(node.getStart(), headingEnd).replace(/\s+/g, " "),
    members: hasMembers ? node.members : [],
  };
}

export function parseReport(text: string): Report {
  const file = ts.createSourceFile("report.ts", text, ts.ScriptTarget.Latest, true);
  const report: Report = { declarations: [], imports: new Map() };
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement)) {
      report.declarations.push(declarationOf(statement));
      continue;
    }
    // A report imports one name a line, and the local name comes last.
    const name = /(\w+)\W*$/.exec(statement.importClause!.getText())![1]!;
    report.imports.set(name, statement.getText());
  }
  return report;
}

/** The declaration as it has to be written in a `.ts` file, where it has no body. */
export function ambientText({ node }: Declaration): string {
  return node.getText().replace(/^(export )?(?=abstract |class |function |const )/, "$1declare ");
}
