// For a released line that today's report words differently: code that compiles only if the line still holds.
//
// A signature is written as a function type, because only then does the compiler check parameters strictly.
import ts from "typescript";
import { type Declaration, hasModifier, textOf } from "./api-lines.js";

/** Types whose values programs receive and never make, so that a new required member breaks none. */
export const MADE_BY_HOLDFAST: ReadonlySet<string> = new Set([
  "Memoized",
  "MergeResult",
  "Query",
  "QueryPage",
  "SizeEstimate",
  "SizeWatch",
]);

type Generic = { typeParameters?: ts.NodeArray<ts.TypeParameterDeclaration> | undefined };

function angled(items: string[]): string {
  return items.length > 0 ? `<${items.join(", ")}>` : "";
}

function typeParameters(node: Generic): string {
  return angled(node.typeParameters?.map((parameter) => textOf(parameter).replace(/^(in |out )+/, "")) ?? []);
}

/** Today's type of that name, with the released type parameters. */
function selfType({ name, node }: Declaration): string {
  return name + angled((node as Generic).typeParameters?.map((parameter) => parameter.name.text) ?? []);
}

function functionType(node: ts.SignatureDeclaration): string {
  return `${typeParameters(node)}(${node.parameters.map(textOf).join(", ")}) => ${textOf(node.type!)}`;
}

/** A function in which `self` is today's type. */
function inScope(owner: Declaration, statements: string): string {
  const self = selfType(owner);
  const body = statements.replace(/\bthis\b(?!:)/g, self);
  return `(function ${typeParameters(owner.node as Generic)}(self: ${self}) { ${body} });`;
}

function access(object: string, name: ts.PropertyName): string {
  if (ts.isIdentifier(name)) return `${object}.${name.text}`;
  return ts.isComputedPropertyName(name) ? object + name.getText() : `${object}[${name.getText()}]`;
}

export function headingProbe(declaration: Declaration): string | undefined {
  const { name, node } = declaration;
  if (ts.isFunctionDeclaration(node)) return `{ const old: ${functionType(node)} = ${name}; }`;
  if (ts.isVariableStatement(node)) {
    return `{ const old: ${textOf(node.declarationList.declarations[0]!.type!)} = ${name}; }`;
  }
  if (ts.isTypeAliasDeclaration(node)) {
    const received = `const old: ${textOf(node.type)} = self;`;
    const made = MADE_BY_HOLDFAST.has(name) ? "" : `self = old as ${textOf(node.type)};`;
    return inScope(declaration, `${received} ${made}`);
  }
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return undefined;
  const bases = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
  return inScope(declaration, bases.map((base) => `{ const old: ${textOf(base)} = self; }`).join(" "));
}

function propertyProbe(owner: Declaration, member: ts.PropertySignature | ts.PropertyDeclaration): string {
  const object = hasModifier(member, ts.SyntaxKind.StaticKeyword) ? owner.name : "self";
  const property = access(object, member.name);
  const type = `(${textOf(member.type!)})${member.questionToken ? " | undefined" : ""}`;
  const isReadonly = hasModifier(member, ts.SyntaxKind.ReadonlyKeyword);
  // Options are written by programs and read by Holdfast, so they alone may widen.
  const read = owner.name.endsWith("Options") ? `${property};` : `const old: ${type} = ${property};`;
  const written = `{ const given: typeof ${property} = null as never as ${type}; }`;
  const stillWritable = isReadonly ? "" : `${property} = ${property}; ${written}`;
  return inScope(owner, `${read} ${stillWritable}`);
}

export function memberProbe(
  owner: Declaration,
  member: ts.ClassElement | ts.TypeElement,
): string | undefined {
  if (ts.isPropertySignature(member) || ts.isPropertyDeclaration(member)) return propertyProbe(owner, member);
  if (ts.isConstructorDeclaration(member)) {
    const parameters = member.parameters.map(textOf).join(", ");
    const passed = member.parameters.map(
      ({ name, dotDotDotToken }) => (dotDotDotToken ? "..." : "") + name.getText(),
    );
    return inScope(owner, `(${parameters}) => new ${selfType(owner)}(${passed.join(", ")});`);
  }
  if (ts.isCallSignatureDeclaration(member))
    return inScope(owner, `const old: ${functionType(member)} = self;`);
  if (member.name === undefined) return undefined;

  const target = access(hasModifier(member, ts.SyntaxKind.StaticKeyword) ? owner.name : "self", member.name);
  if (ts.isGetAccessor(member)) return inScope(owner, `const old: ${textOf(member.type!)} = ${target};`);
  if (ts.isSetAccessor(member)) {
    return inScope(owner, `${target} = null as never as ${textOf(member.parameters[0]!.type!)};`);
  }
  if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
    return inScope(
      owner,
      `const old: ${functionType(member)} = ${target}${member.questionToken ? "!" : ""};`,
    );
  }
  return undefined;
}
