import {
  type Application,
  Comment,
  type DeclarationReflection,
  type DocumentReflection,
  JSX,
  type ProjectReflection,
  ReflectionKind,
} from "typedoc";

function titleOf({ content, name }: DocumentReflection): string {
  return /^# (.+)/.exec(Comment.combineDisplayParts(content))?.[1]?.replaceAll("`", "") ?? name;
}

/** Makes `benchmarks/cache` a child of `benchmarks`. */
function nestByFolder(project: ProjectReflection): void {
  const pages = [...(project.documents ?? [])];
  for (const page of pages) {
    const parent = pages.find(({ name }) => page.name.startsWith(`${name}/`));
    if (parent === undefined) continue;
    project.removeChild(page);
    parent.addChild(page);
    page.parent = parent;
  }
}

/** The site gives a package's page a title, so its README's would be a second one. */
function dropReadmeTitle({ readme }: DeclarationReflection): void {
  const [opening] = readme ?? [];
  if (opening?.kind === "text") opening.text = opening.text.replace(/^# .*\n/, "");
}

/** Puts the packages first, and names each Markdown page by its title rather than its file. */
export function arrangePages(project: ProjectReflection): void {
  nestByFolder(project);
  project.children?.forEach(dropReadmeTitle);
  for (const page of project.getReflectionsByKind(ReflectionKind.Document) as DocumentReflection[]) {
    page.name = titleOf(page);
  }
  project.childrenIncludingDocuments = [...(project.children ?? []), ...(project.documents ?? [])];
}

/** Links the playground from the top of the sidebar, the front page and scene-graph's page. */
export function linkPlayground({ renderer: { hooks } }: Application): void {
  // The `navigationLinks` option does not make a link relative to the page that it is on.
  const link = (relativeURL: (url: string) => string, text: string): JSX.Element =>
    JSX.createElement("a", { href: relativeURL("playground/index.html") }, text);
  hooks.on("sidebar.begin", ({ relativeURL }) =>
    JSX.createElement("nav", { class: "tsd-navigation" }, link(relativeURL, "Playground")),
  );
  hooks.on("content.begin", ({ relativeURL, page: { model } }) => {
    const invites = ["Holdfast", "@holdfast/scene-graph"].includes(model.name);
    const text = "Try the playground: a scene editor with layers, picking and undo";
    return JSX.createElement(
      JSX.Fragment,
      null,
      invites && JSX.createElement("p", { class: "invitation" }, link(relativeURL, text)),
    );
  });
}
