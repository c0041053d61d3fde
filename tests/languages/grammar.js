// What the languages share: scalar expressions, conditions, loops and branches. A subclass spells them and adds
// its own forms. Operands are joined without brackets on purpose, so that the language decides the precedence.
//
// Rounding must never decide anything, or an exact reader would rightly differ. So conditions, indices and
// bounds are integers, and only binary fractions are truncated.
import { Random } from "./random.js";

export const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
export const indent = (lines) => lines.flat(Infinity).map((line) => `  ${line}`);
export const textOf = (...lines) => `${lines.flat(Infinity).filter(Boolean).join("\n")}\n`;

/**
 * A subclass gives `base`, `power`, `logic`, `entry`, `initial`, `integerForms`, `realForms`, `counted`,
 * `whileLoop`, `branch`, `select`, `ownStep` and `program`. Statements are nested arrays of lines.
 */
export class Grammar extends Random {
  size = this.pick(2, 2, 3);
  /** Whether single precision takes part. */
  single = false;
  /** Half of the snippets have no loop, branch or function, so that one refusal does not hide all else. */
  straight = this.chance(0.5);
  /** The variables in use, with their first values. */
  variables = new Map();
  helpers = new Map();
  terminator = "";
  jumps = ["break", "continue"];
  compound = ["+", "-", "*", "/"];
  #changed = new Set();
  #counters = [];
  #inLoop = false;

  /** Names avoid those that the reader takes for coefficients, such as A, c and H. */
  use(name) {
    if (!this.variables.has(name)) this.variables.set(name, this.initial(name));
    return name;
  }

  helper(name, define) {
    if (!this.helpers.has(name)) this.helpers.set(name, define());
    return name;
  }

  digit = () => String(this.between(1, 9));
  signed = () => String(this.between(1, 9) * this.pick(1, -1));
  dyadic = () => this.pick("0.5", "0.25", "0.75", "1.5", "2.5", "0.125", "2.75");
  decimal = () => this.any(this.dyadic, () => this.pick("0.1", "0.3", "1.2", "2.0", "3.", ".4", "2.5e-1"));
  sign = () => this.pick("", "", "-");
  position = () => this.base + this.between(0, this.size - 1);
  list = (make, count = this.size) => times(count, make).join(", ");
  literal = () => this.decimal();
  negated = (operand) => `-${operand}`;
  set = (target, value) => `${target} = ${value}${this.terminator}`;

  index() {
    return this.#counters.length > 0 && this.chance(0.85) ? this.pick(...this.#counters) : this.position();
  }

  element = (name = "G") => this.entry(name, this.index(), this.index());

  integer(depth = 1) {
    const atom = () =>
      this.#counters.length > 0 && this.chance(0.6)
        ? this.pick(...this.#counters)
        : this.any(this.digit, () => this.use("k"));
    if (depth === 0) return atom();
    const inner = () => this.integer(depth - 1);
    return this.any(
      atom,
      () => `${inner()} ${this.pick("+", "-")} ${inner()}`,
      () => `${this.between(2, 3)}*${inner()}`,
      () => this.negated(atom()),
      () => this.any(...this.integerForms(() => this.any(inner, () => `(${inner()} - ${this.digit()})`))),
    );
  }

  real(depth = 1) {
    const atom = () => this.any(this.literal, this.literal, () => this.use(this.pick("p", "q")));
    if (depth === 0) return atom();
    const inner = () => this.real(depth - 1);
    const exponent = () => this.pick("2", "3", "2", this.negated("1"), this.negated("2"));
    return this.any(
      atom,
      () => `${inner()} ${this.pick("+", "-", "*")} ${inner()}`,
      () => `${inner()}/${this.literal()}${this.pick("*", "/")}${this.digit()}`,
      () => `(${inner()} - ${this.integer(0)})/${this.digit()}`,
      () => `${this.integer()}${this.pick("*", " + ", "/")}${this.literal()}`,
      () => this.negated(this.power(atom(), exponent())),
      () => this.power(this.power(atom(), exponent()), "2"),
      () => this.any(...this.realForms(inner)),
      () => this.any(...this.realForms(inner)),
    );
  }

  /** An entry of a table: mostly a plain number. */
  cell = () => (this.chance(0.9) ? this.sign() + this.literal() : this.real());

  condition(depth = 1) {
    const { comparisons, and, or, not } = this.logic;
    const comparison = () => `${this.integer()} ${this.pick(...comparisons)} ${this.integer(0)}`;
    if (depth === 0) return comparison();
    return this.any(
      comparison,
      comparison,
      () => `${comparison()} ${this.pick(...and, ...or)} ${this.condition(depth - 1)}`,
      () => `${comparison()} ${this.pick(...or)} ${comparison()} ${this.pick(...and)} ${comparison()}`,
      () => `${this.pick(...not)}(${comparison()})`,
      ...this.conditionForms(comparison),
    );
  }

  conditionForms() {
    return [];
  }

  update(target, value, operators = ["+", "-", "*"]) {
    const operator = this.pick(...operators);
    return this.compound.includes(operator) && this.chance(0.6)
      ? `${target} ${operator}= ${value}${this.terminator}`
      : this.set(target, `${target} ${operator} ${value}`);
  }

  /** A scalar that is about to change. It is added to G at the end, so that the change shows. */
  changing(name) {
    this.#changed.add(this.use(name));
    return name;
  }

  /** Adds a value to an entry of G. */
  show(value) {
    const target = this.element();
    return this.set(target, `${target} + ${value}`);
  }

  assignment() {
    return this.any(
      () => this.set(this.element(), this.real(this.pick(1, 2))),
      () => this.update(this.element(), this.real()),
      () => this.set(this.element(), `${this.element()} - ${this.real(0)}*${this.element()}`),
      () => this.update(this.changing("p"), this.literal(), ["+", "-", "*", "/"]),
      () => this.update(this.changing("k"), this.integer(), ["+", "-"]),
    );
  }

  /** The body of a loop whose variable, if it has one, is a valid index. */
  body(counter, depth, mayJump = true) {
    const outer = [this.#counters, this.#inLoop];
    this.#counters = counter ? [...this.#counters, counter] : this.#counters;
    this.#inLoop = true;
    const lines = [this.statement(depth - 1)];
    if (mayJump && this.chance(0.3)) {
      const jump = this.branch([[this.condition(0), [this.pick(...this.jumps) + this.terminator]]]);
      lines.splice(this.between(0, 1), 0, jump);
    }
    [this.#counters, this.#inLoop] = outer;
    return lines;
  }

  /** An expression in which `counter` may occur. */
  over(counter, make) {
    this.#counters.push(counter);
    const expression = make();
    this.#counters.pop();
    return expression;
  }

  /** Inclusive bounds and a step, within the indices. The range may be empty. */
  bounds() {
    const [first, last] = [this.base, this.base + this.size - 1];
    const outer = this.#counters.at(-1);
    return this.pick(
      [first, last, 1],
      [first, last, 1],
      [last, first, -1],
      [first, last, 2],
      [last, first, -2],
      [this.position(), this.position(), this.pick(1, -1)],
      ...(outer
        ? [
            [first, `${outer} - 1`, 1],
            [outer, last, 1],
            [outer, first, -1],
          ]
        : []),
    );
  }

  loop(depth) {
    const counter = ["i", "j", "l"][this.#counters.length];
    // Nested loops would share the counter m, and might never end.
    if (!this.#inLoop && this.chance(0.25)) {
      // The counter moves first, so that `continue` cannot skip it.
      const advance = this.update(this.changing("m"), this.pick("1", "2"), ["+"]);
      return this.whileLoop(`m ${this.pick("<", "<=")} ${this.between(0, 4)}`, [
        advance,
        this.body("", depth),
      ]);
    }
    return this.counted(counter, this.bounds(), this.body(counter, depth));
  }

  statement(depth) {
    if (depth === 0) return this.assignment();
    const block = () => [this.statement(this.chance(0.2) ? depth - 1 : 0)];
    const otherwise = () => (this.chance(0.6) ? block() : undefined);
    const first = this.between(1, 3);
    return this.any(
      this.#inLoop && (() => this.assignment()),
      this.#inLoop && (() => this.assignment()),
      () => this.loop(depth),
      () => this.loop(depth),
      () =>
        this.branch(
          times(this.pick(1, 1, 2), () => [this.condition(), block()]),
          otherwise(),
        ),
      () =>
        this.select(
          this.integer(0),
          [
            [[first], block()],
            [[first + 1, first + 3], block()],
          ],
          otherwise(),
        ),
    );
  }

  /** The statements that change G after its definition. */
  steps() {
    const own = () => this.ownStep();
    const lines = this.straight
      ? times(this.pick(0, 1, 1, 2), () => this.any(own, own, () => this.assignment()))
      : [this.chance(0.65) ? this.statement(2) : this.callStep(), this.chance(0.2) ? own() : []];
    return [lines, [...this.#changed].map((name) => this.show(name))];
  }
}
