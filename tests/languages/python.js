import { findNumpy } from "../../wasm/tools/setup.js";
import { outputOf, writeSnippets } from "./batch.js";
import { Grammar, textOf, times } from "./grammar.js";

const indent = (lines) => lines.flat(Infinity).map((line) => `    ${line}`);

export class Generator extends Grammar {
  base = 0;
  /** G is a list of lists, or else an array. */
  lists = this.chance(0.2);
  logic = { comparisons: ["<", "<=", ">", ">=", "==", "!="], and: ["and"], or: ["or"], not: ["not "] };

  literal = () => this.any(this.decimal, this.decimal, this.digit);
  power = (x, y) => `${x}**${y}`;
  entry = (name, i, j) => (this.lists || this.chance(0.2) ? `${name}[${i}][${j}]` : `${name}[${i}, ${j}]`);
  flat = (cell = this.cell, count = this.size) => `[${this.list(cell, count)}]`;
  nested = (cell = this.cell) => this.flat(() => this.flat(cell));

  initial(name) {
    if (name === "m") return "0";
    if (name === "k") return String(this.between(1, 4));
    if ("pq".includes(name)) return this.any(this.literal, () => `${this.digit()}/${this.digit()}`);
    const cell = this.chance(0.25) ? this.signed : () => this.sign() + this.decimal();
    if ("uv".includes(name)) return `np.array(${this.flat(cell)})`;
    return `np.${this.chance(0.15) ? "matrix" : "array"}(${this.nested(cell)})`;
  }

  integerForms(x) {
    return [
      () => `${x()} ${this.pick("%", "//")} ${this.pick(2, 3, -3)}`,
      () => `${this.pick("int", "round", "math.floor", "math.ceil")}((${x()})/${this.pick(2, 4)})`,
      () => `${this.pick("min", "max")}(${x()}, ${x()})`,
      () => `abs(${x()})`,
      () => this.pick(`len(${this.use("X")})`, "X.shape[0]", "X.size", "np.size(X, 0)"),
      () => `(${x()} ${this.pick("^", "<<", "&", "or", "and")} 2)`,
      () => `(${this.condition(0)})`,
    ];
  }

  realForms(x) {
    return [
      () => this.pick(`np.sqrt(${this.digit()})`, `math.sqrt(${this.digit()})`, `${this.digit()}**0.5`),
      () => `${this.use("X")}[${this.between(-2, 1)}, ${this.between(-2, 1)}]`,
      () => `${this.use("u")}[${this.pick(this.index(), -1, -2)}]`,
      () => `${this.pick("sum", "np.sum", "np.prod", "max")}(${this.vector(0)})`,
      () => `np.dot(${this.use("u")}, ${this.use("v")})`,
      () => `np.${this.pick("cos", "sin")}(np.pi/${this.digit()})`,
      () => this.pick(`math.factorial(${this.between(0, 4)})`, "math.log(8, 2)", "pow(2, 3, 5)", "np.exp(1)"),
      () => `float(${this.integer()})`,
      () => `${this.sign()}${this.dyadic()} ${this.pick("//", "%")} ${this.dyadic()}`,
      !this.straight && (() => `(${x()} if ${this.condition(0)} else ${x()})`),
    ];
  }

  conditionForms(comparison) {
    return [
      () => `${this.digit()} > ${this.integer(0)} > ${this.between(0, 2)}`,
      () => `not ${comparison()}`,
      () => `${this.integer(0)} ${this.pick("in", "not in")} ${this.pick("(1, 2)", "[0, 3]", "range(2)")}`,
      () => this.integer(),
    ];
  }

  vector(depth = 1) {
    const n = this.size;
    const atom = () =>
      this.any(
        () => this.use(this.pick("u", "v")),
        () => `np.array(${this.flat()})`,
      );
    if (depth === 0) return atom();
    return this.any(
      atom,
      () =>
        `np.arange(${this.pick(n, `1, ${n + 1}`, `${n}, 0, -1`, `0, ${n / 2}, 0.5`, `${n}, dtype=float`)})`,
      () =>
        `np.linspace(${this.real(0)}, ${this.real(0)}, ${this.pick(n, `${n}, False`, `num=${n}`, `${n}, endpoint=False`)})`,
      () => `${this.use("X")}[${this.pick("0", "-1", ":, 0", "1, :", "::-1, -1", ":][0")}]`,
      () => `${this.use("u")}[${this.pick("::-1", ":", ":9", `-${n}:`, this.flat(this.position))}]`,
      () => `np.${this.pick("cumsum", "flip", "abs", "zeros_like", "ones_like")}(${atom()})`,
      () => `${this.use("X")}.sum(${this.pick("0", "1", "axis=0", "axis=1")})`,
      () => `np.diag(${this.use("X")})`,
      () => `np.array(${this.flat(this.cell, 1)}${this.pick(`*${n}`, ` + ${this.flat(this.cell, n - 1)}`)})`,
      () => `np.full(${n}, ${this.literal()})`,
      () => `(${atom()}${this.pick("**2", " + 1", ".T", `*${atom()}`, ` @ ${this.use("X")}`)})`,
    );
  }

  matrix(depth = 1) {
    const n = this.size;
    const atom = () =>
      this.any(
        () => this.use(this.pick("X", "Y")),
        () => `np.array(${this.nested()})`,
      );
    if (depth === 0) return atom();
    const inner = () => this.matrix(depth - 1);
    const vector = () => this.vector(this.pick(0, 1));
    const type = () => this.pick("", ", dtype=float", ", dtype=int", ", int", ", dtype='i8'", ", dtype=bool");
    const order = () => this.pick("", ", order='F'", ", order='C'");
    return this.any(
      () =>
        `np.${this.pick("array", "asarray", "matrix")}(${this.nested(this.pick(this.dyadic, this.signed))}${type()})`,
      () => `${inner()} ${this.pick("+", "-", "*", "/", "@")} ${inner()}`,
      () => `${this.sign()}${atom()}${this.pick("**2", "**-1", ".T**2", "**2**2", ".T", "/2")}`,
      () => `${this.pick("2.0**", "1/", "1 - ", "1/2*")}${inner()}`,
      () =>
        `${inner()} ${this.pick("+", "-", "*")} ${vector()}${this.pick("", "[:, None]", ".reshape(-1, 1)")}`,
      () => `np.${this.pick("outer", "add.outer")}(${vector()}, ${vector()})`,
      () => `${vector()}[:, np.newaxis]**np.arange(${n})`,
      () => `np.${this.pick("dot", "matmul", "multiply", "linalg.solve")}(${inner()}, ${inner()})`,
      () => this.pick(`np.power(${atom()}, 2)`, `np.linalg.matrix_power(${atom()}, 2)`),
      () => `np.diag(${vector()})`,
      () => `np.vander(${vector()}${this.pick("", `, ${n}, True`, ", increasing=True", ", increasing=1")})`,
      () => `np.diag(${this.flat(this.cell, n - 1)}, ${this.pick("", "k=")}${this.pick(1, -1)}) + ${inner()}`,
      () =>
        `np.${this.pick("tril", "triu")}(${this.any(inner, inner, vector)}${this.pick("", ", -1", ", k=1")})`,
      () =>
        `np.${this.pick("linalg.inv", "transpose", "fliplr", "flipud", "flip", "abs", "copy")}(${inner()})`,
      () => `np.eye(${n}${this.pick("", `, ${n}`, `, ${n}, -1`, ", k=1", ", dtype=int")})`,
      () => `np.${this.pick("zeros", "ones")}((${n}, ${n})${type()})`,
      () => `np.full((${n}, ${n}), ${this.pick(this.dyadic, this.digit)()}${type()})`,
      () =>
        this.any(
          () => `np.ones_like(${atom()})`,
          () => `np.full_like(${atom()}, ${this.dyadic()})`,
        ),
      () =>
        `np.array(${this.flat(this.cell, n * n)}).reshape(${this.pick(`${n}, ${n}`, `(${n}, -1)`)}${order()})`,
      () => `np.reshape(${inner()}, (${n}, ${n})${this.pick(order(), ", 'F'")})`,
      () => `${atom()}.${this.pick("flatten(", "ravel(")}${this.pick("", "'F'")}).reshape(${n}, ${n})`,
      () => `np.${this.pick("array", "vstack", "column_stack", "stack")}(${this.flat(vector)})`,
      () => `np.tile(${vector()}, (${n}, 1))`,
      () => `${this.use("X")}[${this.pick("::-1", ":, ::-1", this.flat(this.position))}]`,
      () => `np.array(${this.nested(this.dyadic)}).astype(${this.pick("int", "float")})`,
    );
  }

  range([from, to, step]) {
    const stop = typeof to === "number" ? to + Math.sign(step) : `${to} + 1`;
    return `range(${step !== 1 ? `${from}, ${stop}, ${step}` : from === 0 ? stop : `${from}, ${stop}`})`;
  }

  comprehension() {
    const all = `range(${this.size})`;
    const row = () => this.over("j", () => `[${this.real()} for j in ${this.pick(all, `reversed(${all})`)}]`);
    return `[${this.over("i", row)} for i in ${all}]`;
  }

  counted(counter, bounds, body) {
    const values = this.chance(0.2) ? this.flat(this.position) : this.range(bounds);
    const after = this.any(
      ...times(4, () => () => []),
      () => this.show(counter),
      () => ["else:", indent([this.assignment()])],
    );
    return [`for ${counter} in ${values}:`, indent(body), after];
  }

  whileLoop = (condition, body) => [`while ${condition}:`, indent(body)];

  branch(arms, otherwise) {
    return [
      arms.map(([condition, body], k) => [`${k === 0 ? "if" : "elif"} ${condition}:`, indent(body)]),
      otherwise ? ["else:", indent(otherwise)] : [],
    ];
  }

  select(value, cases, otherwise) {
    const arms = otherwise ? [...cases, [["_"], otherwise]] : cases;
    return [
      `match ${value}:`,
      indent(arms.map(([values, body]) => [`case ${values.join(" | ")}:`, indent(body)])),
    ];
  }

  /** Changes T, which may or may not share entries with G. */
  throughAlias(...sources) {
    const change = this.any(
      () => this.set(this.element("T"), this.real(0)),
      () => this.pick("T *= 2", "T = T*2", "T[0] = T[1]"),
    );
    const source = this.pick("G", "G[:]", "G.copy()", "G[::-1]", "G[::-1].copy()", "G*1", ...sources);
    return [this.pick(`T = ${source}`, `T = ${source}`, `T = S = ${source}`, `T, S = ${source}, 1`), change];
  }

  ownStep() {
    const n = this.size;
    const shared = [
      () => [
        `t = G[${this.position()}]${this.pick("", "[:]", ".copy()")}`,
        `t[${this.position()}] = ${this.real(0)}`,
      ],
      () => `G[${this.pick(0, -1)}] = ${this.flat()}`,
      () => ["G[0] = G[1]", this.set(this.element(), this.real(0))],
      () => "G[0], G[1] = G[1], G[0]",
      () => `${this.changing("p")}, ${this.changing("q")} = q, p + q`,
      () => [
        `t = r = ${this.flat()}`,
        `t${this.pick("[0] = 2", " += [1]", " = t + [1]")}`,
        this.show("r[0] + r[-1]"),
      ],
      () => ["t = []", times(n, () => `t.append(${this.real(0)})`), this.show(`t[${this.between(-2, 1)}]`)],
    ];
    if (this.lists) return this.any(...shared, () => this.throughAlias("list(G)", "np.array(G)"));
    return this.any(
      ...shared,
      () =>
        this.throughAlias(
          "G.T",
          "np.asarray(G)",
          "np.array(G)",
          "G + 0",
          `G.reshape(${n}, ${n})`,
          "G[[1, 0]]",
        ),
      () => [`T = ${this.pick("G", "G.T", "G.copy()", "G[:, :]")}`, this.update("G", "2"), "G = G + T"],
      () =>
        `G[${this.pick("-1, -1", ":, 0", "1:, :-1", "::2", ":1", "[0, 1], [1, 0]", "1:9, 0")}] = ${this.real(0)}`,
      () => this.update(`G[${this.pick("0", ":, -1", "1, :", "::-1, 0")}]`, this.vector()),
      () =>
        `G[${this.pick(":", ":, :", "...")}] = ${this.any(
          () => this.vector(),
          () => this.matrix(0),
        )}`,
      () => this.update("G", this.matrix(), ["+", "-", "*", "/", "@"]),
      () => this.pick("G = G.T", "G[1:] = G[:-1]", "G[[0, 1]] = G[[1, 0]]", "G.T", "G[G < 0.0123] = 2"),
      () => `np.fill_diagonal(G, ${this.real(0)})`,
      () => [
        `t = ${this.pick(`np.arange(${n})`, `np.zeros(${n}, int)`, `np.array([1]*${n})`)}`,
        `t[0] = ${this.dyadic()}`,
        "G = G + t",
      ],
    );
  }

  define(head, ...body) {
    return this.helper(head.split("(")[0], () => [`def ${head}:`, indent(body)]);
  }

  callStep() {
    const x = this.literal;
    return this.any(
      () => {
        this.define(`weight(p, k=${this.digit()}, q=${x()})`, `p += ${x()}`, "return p/k - q");
        return this.show(`weight(${this.changing("p")}${this.pick("", ", 2", ", q=3", ", q=1, k=4")})`);
      },
      () => {
        this.define("pair(q)", `p = q - ${x()}`, `return p, p*${x()}`);
        const results = this.pick("p, q", "q, p", "_, q", "(q, _)");
        return [`${results} = pair(${this.real()})`, this.show(`${this.changing("p")}*${this.use("q")}`)];
      },
      () => {
        this.define("clipped(k)", `if k > ${this.between(1, 4)}:`, `    return ${x()}`, `return k*${x()}`);
        return this.show(`clipped(${this.integer()})`);
      },
      () => {
        const first = this.pick("pass", "X = X.copy()", "X = X*1", "X *= 2");
        this.define("alter(X)", first, `${this.element("X")} = ${x()}`, "return X");
        return this.pick("G = alter(G)", "T = alter(G)", "alter(G)", "alter(G[::-1])");
      },
      () => {
        this.define("falling(k)", "return 1 if k <= 1 else k*falling(k - 1)");
        return this.show(`1/falling(${this.integer(0)})`);
      },
      // A body sees later values of outer names; a default is fixed at once.
      () => [
        `f = lambda t${this.pick("", ", p=p")}: t*${this.use("p")} + ${x()}`,
        this.update("p", x()),
        this.show(`f(${this.real(0)})`),
      ],
      () => [
        `for i, t in ${this.pick("enumerate(", "zip([1, 0], ")}${this.vector()}):`,
        indent([this.over("i", () => this.show("t"))]),
      ],
      () => ["for t in G:", `    ${this.pick("t[0] = 2", "t = t*2", "t[-1] += 1")}`],
      // A comprehension's variable is its own.
      () => this.show(`sum(k*${x()} for k in range(4) if k != ${this.between(0, 3)}) + ${this.use("k")}`),
    );
  }

  definition() {
    const n = this.size;
    if (!this.straight && this.chance(0.3))
      return this.lists ? this.comprehension() : `np.array(${this.comprehension()})`;
    if (!this.lists) return this.matrix(this.straight ? this.pick(1, 1, 2) : 0);
    return this.any(
      () => this.nested(),
      () => this.nested(),
      () => `[${this.flat()}]*${n}`,
      () => `[${this.list(() => this.pick(`[0.5]*${n}`, `${n}*[0]`))}]`,
      !this.straight && (() => `[[0]*${n} for _ in range(${n})]`),
    );
  }

  program() {
    const body = [`G = ${this.definition()}`, this.steps(), `B = np.eye(${this.size})`];
    const lines = [[...this.variables].map(([name, value]) => this.set(name, value)), body];
    const isFunction = this.chance(0.25);
    const code = textOf(
      [...this.helpers.values()],
      isFunction ? ["def coefficients():", indent([lines, "return G, B"])] : lines,
    );
    return { text: `${code.includes("math.") ? "import math\n" : ""}import numpy as np\n${code}` };
  }
}

const driver = `
import sys, warnings
import numpy as np
warnings.simplefilter("error")
warnings.simplefilter("ignore", PendingDeprecationWarning)
for k in range(int(sys.argv[1])):
    try:
        names = {}
        with open(f"snippet{k}.py") as file:
            exec(file.read(), names)
        pair = names["coefficients"]() if "coefficients" in names else (names["G"], names["B"])
        G, B = (np.array(x).astype(float) for x in pair)
        if G.shape == B.shape:
            print("@", k, *G.flat, *B.flat)
    except Exception:
        pass
`;

export function run(folder, snippets) {
  writeSnippets(folder, snippets, "py");
  return outputOf(folder, findNumpy(), ["-c", driver, String(snippets.length)]);
}
