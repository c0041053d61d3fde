// The catalogue of examples: plain data that needs no engine.
import { designedExamples } from "./designed.js";
import type { Example } from "./example.js";
import { instructiveExamples } from "./instructive.js";
import { paperExamples } from "./paper.js";
import { textbookExamples } from "./textbook.js";

export { exampleGroups, type Example, type ExampleGroup } from "./example.js";

export const examples: Example[] = [
  ...paperExamples,
  ...designedExamples,
  ...instructiveExamples,
  ...textbookExamples,
];

export function findExample(name: string): Example | undefined {
  return examples.find((example) => example.name === name);
}
