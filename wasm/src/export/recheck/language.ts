// What the scripts of all languages have in common.
import type { Library } from "./parts.js";

export interface Language {
  /** How to run the script. */
  howToRun: string;
  /** From one line of ASCII, which may hold anything. */
  comment(line: string): string;
  /** A check ends the script, or returns a fact: a list of a method and of statements that hold for it. */
  library: Library;
  sqrt(radicand: string): string;
  number(expression: string): string;
  list(items: string[]): string;
  define(name: string, value: string): string;
  call(name: string, args: string[]): string;
  /** The statement for a call that a failed check ends. */
  run(call: string): string;
}

/** How a script's last line begins, unless a check fails. */
export const conclusions = {
  stable: "CONFIRMED: the method as typed is A-stable.",
  unstable: "CONFIRMED: the method as typed is not A-stable.",
  restored: (distance: string) =>
    `CONFIRMED: the restored method, at most ${distance} from the one typed, is A-stable, which says nothing about other methods as close.`,
  open: "NOT RE-CHECKED: peerstab reached a limit and gave no verdict.",
};

/** What stands between the conclusion and the list of the other claims. */
export const alsoConfirmed = "Also confirmed for it:";
