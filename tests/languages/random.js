import { createHash } from "node:crypto";

/** Choices that depend only on a label, so that a snippet is the same whatever else is generated. */
export class Random {
  #label;
  #draws = 0;

  constructor(label) {
    this.#label = label;
  }

  #next() {
    return createHash("sha256").update(`${this.#label} ${this.#draws++}`).digest().readUInt32BE() / 2 ** 32;
  }

  chance = (probability) => this.#next() < probability;
  between = (low, high) => low + Math.floor(this.#next() * (high - low + 1));
  pick = (...choices) => choices[this.between(0, choices.length - 1)];

  /** Expands one of the productions. One that is false does not apply here. */
  any = (...productions) => this.pick(...productions.filter(Boolean))();
}
