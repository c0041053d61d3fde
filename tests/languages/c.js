import { compileAndRun } from "./batch.js";
import { Grammar, indent, textOf, times } from "./grammar.js";

const macros = {
  HALF: ["HALF (1.0/2.0)", "HALF 1.0/2.0", "HALF (1/2)"],
  SHIFT: ["SHIFT 1.0 + 0.5", "SHIFT (1.0 + 0.5)", "SHIFT -0.25"],
  SQR: ["SQR(x) x*x", "SQR(x) ((x)*(x))", "SQR(x) (x*x)"],
  RATIO: ["RATIO(x, y) ((double) x/y)", "RATIO(x, y) ((x)/(y))"],
};

export class Generator extends Grammar {
  base = 0;
  terminator = ";";
  single = this.chance(0.1);
  directives = new Map();
  logic = { comparisons: ["<", "<=", ">", ">=", "==", "!="], and: ["&&"], or: ["||"], not: ["!"] };

  literal = () => this.decimal() + (this.single ? this.pick("f", "") : this.chance(0.05) ? "L" : "");
  power = (x, y) => `pow(${x}, ${y})`;
  entry = (name, i, j) => `${name}[${i}][${j}]`;
  braces = (cell, count = this.size) => `{${this.list(cell, count)}}`;
  block = (head, body, tail = "") => [`${head} {`, indent(body), `}${tail}`];

  macro(name) {
    if (!this.directives.has(name)) this.directives.set(name, `#define ${this.pick(...macros[name])}`);
    return name;
  }

  initial(name) {
    const n = this.size;
    if ("ijl".includes(name)) return `int ${name};`;
    if (name === "m") return "int m = 0;";
    if (name === "k")
      return `${this.pick("int", "int", "long")} k = ${this.chance(0.1) ? "2.75" : this.between(1, 4)};`;
    if (name === "u") return `double u[${n}] = ${this.braces(this.literal, this.between(1, n))};`;
    if (name === "X") return `int X[${n}][${n}] = ${this.braces(() => this.braces(this.signed))};`;
    return `${this.single ? "float" : "double"} ${name} = ${this.any(this.literal, this.digit)};`;
  }

  integerForms(x) {
    return [
      () => `${x()} ${this.pick("%", "/")} ${this.pick(2, 3, -3)}`,
      () => `${x()} ${this.pick("%", "/")} ${this.pick(2, 3, -3)}`,
      () => `(int) ${this.sign()}${this.dyadic()}`,
      () => `abs(${x()})`,
      () => `(${this.integer(0)} ${this.pick("^", "<<", ">>", "&", "|")} 1 + 1)`,
      () => `(${this.condition(0)})`,
      () => this.pick("010", "0x10", "2L"),
      () => this.element(this.use("X")),
    ];
  }

  realForms(x) {
    const [top, bottom] = [() => this.integer(0), () => this.between(2, 8)];
    return [
      () => `sqrt(${this.any(this.digit, this.literal)})`,
      () => `${top()}/${bottom()}${this.pick("", ".", ".0", "*1.0")}`,
      () =>
        this.any(
          () => `(double) ${top()}/${bottom()}`,
          () => `(double) (${top()}/${bottom()})`,
        ),
      () => `${this.pick("floor", "ceil", "round", "trunc", "fabs", "abs")}(${this.sign()}${this.dyadic()})`,
      () => `fmod(${this.sign()}${this.dyadic()}, ${this.dyadic()})`,
      () => `${this.use("u")}[${this.index()}]`,
      () => `${this.pick("cos", "sin")}(M_PI/${this.digit()})`,
      () => `${this.literal()}${this.pick("*", "/", " - ")}${this.macro(this.pick("HALF", "SHIFT"))}`,
      () => `${this.macro("SQR")}(${this.real(0)} + ${this.digit()})`,
      () => `${this.macro("RATIO")}(${top()}, ${bottom()})`,
      () => `(${this.digit()}u - ${this.digit()})/4.0`,
      !this.straight && (() => `(${this.condition(0)} ? ${x()} : ${x()})`),
      !this.straight && (() => `(${this.condition(0)} ? ${this.digit()} : ${this.literal()})/2`),
    ];
  }

  conditionForms() {
    return [
      () => `${this.digit()} > ${this.integer(0)} > ${this.between(0, 2)}`,
      () => `!${this.integer(0)} == ${this.between(0, 2)}`,
      () => `${this.integer(0)} & 1 == ${this.between(0, 1)}`,
      () => this.integer(),
    ];
  }

  counted(counter, [from, to, step], body) {
    const isLocal = this.chance(0.6);
    const start = isLocal ? `int ${counter}` : this.use(counter);
    const test =
      step < 0 ? `>= ${to}` : typeof to === "number" && this.chance(0.7) ? `< ${to + 1}` : `<= ${to}`;
    const sign = step < 0 ? "-" : "+";
    const advance =
      Math.abs(step) === 1
        ? this.pick(counter + sign + sign, sign + sign + counter)
        : `${counter} ${sign}= 2`;
    const head = `for (${start} = ${from}; ${counter} ${test}; ${advance})`;
    return [this.controlled(head, body), !isLocal && this.chance(0.5) ? this.show(counter) : []];
  }

  controlled(head, body) {
    return body.flat(Infinity).length === 1 && this.chance(0.5)
      ? [head, indent(body)]
      : this.block(head, body);
  }

  whileLoop(condition, body) {
    return this.chance(0.5)
      ? this.block("do", body, ` while (${condition});`)
      : this.block(`while (${condition})`, body);
  }

  branch(arms, otherwise) {
    return [
      arms.map(([condition, body], k) =>
        this.controlled(`${k === 0 ? "if" : "else if"} (${condition})`, body),
      ),
      otherwise ? this.controlled("else", otherwise) : [],
    ];
  }

  select(value, cases, otherwise) {
    const arms = cases.map(([values, body]) => [values.map((label) => `case ${label}:`), body]);
    if (otherwise) arms.splice(this.between(0, arms.length), 0, ["default:", otherwise]);
    const lines = arms.map(([labels, body]) => [labels, indent([body, this.chance(0.6) ? "break;" : []])]);
    return this.block(`switch (${value})`, lines);
  }

  ownStep() {
    const k = () => this.changing("k");
    return this.any(
      () => this.pick(`${k()}++;`, "--k;", "k /= 2;", "k %= 3;", "k *= 1.5;", "k += 0.75;", "k <<= 1;"),
      () => this.set(this.element(), `${this.pick(`${k()}++`, "++k", "k--", "--k")}*${this.literal()}`),
      () => `${this.element()}${this.pick("++", "--")};`,
      () => `${this.element()} /= ${this.digit()} + ${this.literal()};`,
      () => `G[0][1] = G[1][0] = ${this.real()};`,
      () => this.set(this.element(), `${k()} = ${this.dyadic()}`),
      () => `G[0][0] = ${this.real(0)}, G[1][1] = ${this.real(0)};`,
      () => [
        "{",
        indent([`${this.pick("double", "int")} p = ${this.dyadic()};`, this.show("p")]),
        "}",
        this.show(this.use("p")),
      ],
      () => [
        "{",
        indent([
          `double *t = ${this.pick("G[1]", "&G[0][1]")};`,
          `${this.pick("*t", "t[0]")} = ${this.real(0)};`,
        ]),
        "}",
      ],
      () => [
        `#if ${this.pick("0", "1", "2 > 3", "defined(UNSET)")}`,
        this.assignment(),
        "#else",
        this.assignment(),
        "#endif",
      ],
      () => [`${this.element(this.use("X"))} = ${this.dyadic()};`, this.show("X[0][0] + X[1][0] + X[0][1]")],
    );
  }

  define(head, ...body) {
    return this.helper(/(\w+)\(/.exec(head)[1], () => this.block(this.pick("", "static ") + head, body));
  }

  callStep() {
    const x = this.literal;
    const type = () => this.pick("double", "double", "int");
    return this.any(
      () => {
        this.define("double weight(double p, int k)", `p += ${x()};`, "return p*k;");
        return this.show(`weight(${this.changing("p")}, ${this.any(this.digit, this.dyadic)})`);
      },
      () => {
        this.define(`${type()} ratio(${type()} k, ${type()} m)`, "return k/m;");
        return this.show(`ratio(${this.integer()}, ${this.pick(2, 4)})`);
      },
      () => {
        this.define(
          "double clipped(int k)",
          `if (k > ${this.between(1, 4)}) return ${x()};`,
          `return k*${x()};`,
        );
        return this.show(`clipped(${this.integer()})`);
      },
      () => {
        this.define(`void alter(double X[][${this.size}], double q)`, "q *= 2;", `${this.element("X")} = q;`);
        return `alter(G, ${this.changing("q")});`;
      },
      () => {
        this.define("void pair(double *y, double z[])", `*y += ${x()};`, `z[1] = *y*${x()};`);
        return `pair(&${this.any(!this.single && (() => this.changing("p")), this.element)}, G[${this.position()}]);`;
      },
      () => {
        this.define("int falling(int k)", "return k <= 1 ? 1 : k*falling(k - 1);");
        return this.show(`${this.pick("1.0", "7")}/falling(${this.integer(0)})`);
      },
      () => {
        this.define("int next(void)", `${this.pick("static ", "")}int k = 1;`, "return k++;");
        return times(2, () => this.show("next()"));
      },
    );
  }

  initialiser(cell) {
    const n = this.size;
    const some = () => this.between(1, n);
    return this.any(
      () => this.braces(() => this.braces(cell)),
      () => this.braces(() => this.braces(cell)),
      () => this.braces(() => this.braces(cell, some()), some()),
      () => this.braces(cell, this.between(1, n * n)),
      () => `{${this.braces(cell, 1)}, ${this.list(cell, some())}}`,
      () => `{[1] = ${this.braces(cell, some())}}`,
      () => `{[0][1] = ${cell()}, ${cell()}}`,
    );
  }

  program() {
    const n = this.size;
    const shape = `[${n}][${n}]`;
    const steps = this.steps();
    // Functions beside bare statements would be no C at all.
    const form = this.pick(
      "globals",
      "parameters",
      ...(this.helpers.size > 0 ? [] : ["statements", "statements"]),
    );
    const unit = this.braces((i) => this.braces((j) => Number(i === j)));
    const each = (name, cell) =>
      times(n, (i) => times(n, (j) => this.set(this.entry(name, i, j), cell(i, j))).join(" "));
    const tables = (cell) => [
      `double G${shape} = ${this.initialiser(cell)};`,
      `const double B${shape} = ${unit};`,
    ];
    const definitions = {
      statements: () => tables(this.cell),
      globals: () => tables(() => this.sign() + this.literal()),
      parameters: () => [each("G", this.cell), each("B", (i, j) => Number(i === j))],
    }[form]();
    const start = [...this.variables.values()];
    const body = {
      statements: [start, definitions, steps],
      globals: [definitions, this.block("void coefficients(void)", [start, steps])],
      parameters: this.block(`void coefficients(double G${shape}, double B${shape})`, [
        start,
        definitions,
        steps,
      ]),
    }[form];
    const head = [
      this.chance(0.5) && "#include <math.h>",
      ...this.directives.values(),
      ...this.helpers.values(),
    ];
    return { text: textOf(head, body), form, names: [...this.helpers.keys()] };
  }
}

/** Macros give each snippet's global names a suffix, so that all fit in one unit. */
function wrapped({ form, size, names }, k) {
  const globals = ["coefficients", "G", "B", ...names];
  const include = `#include "snippet${k}.c"`;
  const shape = `[${size}][${size}]`;
  const body = {
    statements: [include],
    globals: ["coefficients();"],
    parameters: [`double G${shape}, B${shape};`, "coefficients(G, B);"],
  }[form];
  return [
    globals.map((name) => `#define ${name} ${name}_${k}`),
    form !== "statements" && include,
    [`static void run${k}(void) {`, body, `report(${k}, ${size * size}, G, B);`, "}"],
    [...globals, ...Object.keys(macros)].map((name) => `#undef ${name}`),
  ];
}

const prelude = `
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
static void report(int k, int count, const void *G, const void *B) {
  printf("@ %d", k);
  for (int i = 0; i < 2 * count; ++i) printf(" %.17g", ((const double *) (i < count ? G : B))[i % count]);
}`;

export function run(folder, snippets) {
  return compileAndRun(folder, snippets, {
    extension: "c",
    compiler: "gcc",
    // What C leaves undefined stops the snippet, so that it is dropped.
    flags: ["-fsanitize=undefined,float-cast-overflow", "-fsanitize-undefined-trap-on-error", "-lm"],
    mainFor: (indices) =>
      textOf(
        prelude,
        indices.map((k) => wrapped(snippets[k], k)),
        "int main(int count, char **words) { switch (atoi(words[1])) {",
        indices.map((k) => `case ${k}: run${k}(); break;`),
        "} }",
      ),
  });
}
