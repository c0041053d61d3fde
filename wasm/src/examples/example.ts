export type ExampleGroup = "paper" | "designed" | "instructive" | "textbook";

export interface Example {
  /** The name that `peerstab examples` takes. */
  name: string;
  title: string;
  group: ExampleGroup;
  /** A citation, or the command that made the method. */
  source: string;
  /** Input text, which begins with the title and the source as comments. */
  text: string;
}

/** A heading for each group, in the order of the catalogue. */
export const exampleGroups: Record<ExampleGroup, string> = {
  paper: "From the paper",
  designed: "Found by the designer",
  instructive: "Instructive cases",
  textbook: "Textbook methods",
};

/** The examples of one group. Each `body` starts with a line break. */
export function defineExamples(
  group: ExampleGroup,
  entries: { name: string; title: string; source: string; body: string }[],
): Example[] {
  return entries.map(({ name, title, source, body }) => ({
    name,
    title,
    group,
    source,
    text: `# ${title}\n# Source: ${source}${body}\n`,
  }));
}
