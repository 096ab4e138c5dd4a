import { join } from "node:path";
import ts from "typescript";
import { writeFiles } from "../shell.js";
import { ambientText, type Declaration, parseReport, type Report, textOf } from "./api-lines.js";
import { headingProbe, MADE_BY_HOLDFAST, memberProbe } from "./api-probes.js";

/** A released line that today's report lacks. With no probe, nothing can vouch for it. */
interface Doubt {
  line: string;
  probe: string | undefined;
}

function newRequiredMembers(old: Declaration, today: Declaration[]): Doubt[] {
  if (!ts.isInterfaceDeclaration(old.node) || MADE_BY_HOLDFAST.has(old.name)) return [];
  const isOptional = (member: ts.Node): boolean => (member as ts.TypeElement).questionToken !== undefined;
  const required = new Set(
    old.members.filter((member) => !isOptional(member)).map(({ name }) => name?.getText()),
  );
  return today
    .filter(({ node }) => ts.isInterfaceDeclaration(node))
    .flatMap(({ members }) => members)
    .filter((member) => !isOptional(member) && !required.has(member.name?.getText()))
    .map((member) => ({ line: `${old.name}: now requires ${textOf(member)}`, probe: undefined }));
}

function doubtsAbout(old: Declaration, report: Report): Doubt[] {
  const today = report.declarations.filter(({ name }) => name === old.name);
  if (old.isExported && !today.some(({ isExported }) => isExported)) {
    return [{ line: old.heading, probe: undefined }];
  }
  // A type that was never exported may go. What mentioned it is then worded differently, and is probed.
  if (today.length === 0) return [];

  const doubts = newRequiredMembers(old, today);
  if (!today.some(({ heading }) => heading === old.heading)) {
    doubts.push({ line: old.heading, probe: headingProbe(old) });
  }
  const kept = new Set(today.flatMap(({ members }) => members.map(textOf)));
  for (const member of old.members) {
    if (kept.has(textOf(member))) continue;
    doubts.push({ line: `${old.name}: ${textOf(member)}`, probe: memberProbe(old, member) });
  }
  return doubts;
}

/** Today's declarations, and those of the release whose names a probe may need and today's report lacks. */
function prelude(released: Report, today: Report): string {
  const known = new Set([...today.imports.keys(), ...today.declarations.map(({ name }) => name)]);
  return [
    ...today.imports.values(),
    ...[...released.imports].filter(([name]) => !known.has(name)).map(([, statement]) => statement),
    ...today.declarations.map(ambientText),
    ...released.declarations.filter(({ name }) => !known.has(name)).map(ambientText),
    "export {};\n",
  ].join("\n");
}

/** The compiler's complaint about each probe that fails, by position. A probe is one line. */
function compileProbes(directory: string, declarations: string, probes: string[]): Map<number, string> {
  const path = join(writeFiles(directory, { "probes.mts": declarations + probes.join("\n") }), "probes.mts");
  const program = ts.createProgram([path], {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    skipLibCheck: true,
    types: ["node"],
  });
  const file = program.getSourceFile(path)!;
  const [syntaxError] = program.getSyntacticDiagnostics(file);
  if (syntaxError)
    throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(syntaxError.messageText, " ")}`);

  const firstProbeLine = file.getLineAndCharacterOfPosition(declarations.length).line;
  return new Map(
    program
      .getSemanticDiagnostics(file)
      .map(({ start, messageText }) => [
        file.getLineAndCharacterOfPosition(start!).line - firstProbeLine,
        ts.flattenDiagnosticMessageText(messageText, " "),
      ]),
  );
}

/** The lines of a released API report that have gone or narrowed in today's. Works in `directory`. */
export function apiBreaks(releasedText: string, todayText: string, directory: string): string[] {
  const [released, today] = [parseReport(releasedText), parseReport(todayText)];
  const doubts = released.declarations.flatMap((declaration) => doubtsAbout(declaration, today));
  if (doubts.length === 0) return [];

  const probes = doubts.map(({ probe }) => probe ?? "");
  const complaints = compileProbes(directory, prelude(released, today), probes);
  return doubts.flatMap(({ line, probe }, index) => {
    if (probe === undefined) return [line];
    return complaints.has(index) ? [`${line} (${complaints.get(index)})`] : [];
  });
}
