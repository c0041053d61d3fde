import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { outputOf, writeSnippets } from "./batch.js";
import { Grammar, indent, textOf, times } from "./grammar.js";

export class Generator extends Grammar {
  base = 1;
  terminator = ";";
  /** Octave's own spellings are rare, since they give the dialect away. */
  octave = this.chance(0.2);
  compound = this.octave ? ["+", "-", "*", "/"] : [];
  logic = {
    comparisons: ["<", "<=", ">", ">=", "==", this.octave ? "!=" : "~="],
    and: ["&&", "&"],
    or: ["||", "|"],
    not: [this.octave ? "!" : "~"],
  };

  literal = () => this.any(this.decimal, this.digit);
  power = (x, y) => `${x}^${y}`;
  entry = (name, i, j) => `${name}(${i},${j})`;
  end = (keyword) => (this.octave ? `end${keyword}` : "end");

  initial(name) {
    if (name === "m") return "0";
    if (name === "k") return String(this.between(1, 4));
    const plain = () => this.sign() + this.literal();
    if ("pq".includes(name)) return this.any(this.literal, () => `${this.digit()}/${this.digit()}`);
    return "uv".includes(name) ? this.table(1, this.size, plain) : this.table(this.size, this.size, plain);
  }

  table(rows, columns, cell = this.cell) {
    const separator = this.pick(" ", ", ");
    const lines = times(rows, () => times(columns, cell).join(separator));
    return `[${lines.join(this.pick("; ", "; ", ";\n     ", "\n     ", "; ...\n     "))}]`;
  }

  /** One entry, however its spaces make it look. */
  spacedCell = () => {
    const [x, y] = [this.real(0), this.real(0)];
    return this.pick(
      x,
      `-${x}`,
      `+${x}`,
      `${x} - ${y}`,
      `${x}- ${y}`,
      `(${x} -${y})`,
      `${x} *${y}`,
      `${x}'`,
      `(${x})`,
    );
  };

  integerForms(x) {
    return [
      () => `${this.pick("mod", "rem")}(${x()}, ${this.pick(2, 3, -3)})`,
      () => `${this.pick("floor", "ceil", "fix", "round")}((${x()})/${this.pick(2, 4)})`,
      () => `${this.pick("min", "max")}(${x()}, ${x()})`,
      () => `${this.pick("abs", "sign")}(${x()})`,
      () => `${this.pick("numel", "length")}(${this.use(this.pick("u", "X"))})`,
      () => `size(${this.use("u")}, ${this.between(1, 3)})`,
      () => `(${this.condition(0)})`,
    ];
  }

  realForms(x) {
    return [
      () => `sqrt(${this.digit()})`,
      () => `${this.digit()}\\${x()}`,
      () => `${this.use("X")}(${this.pick(this.between(1, 4), "end", "end-1", "end,1", "1,end")})`,
      () => `${this.use("u")}(${this.pick(this.index(), "end")})`,
      () => `${this.pick("sum", "prod", "max")}(${this.row(0)})`,
      () => `dot(${this.use("u")}, ${this.use("v")})`,
      () => `${this.pick("cos", "sin")}(pi/${this.digit()})`,
      () => `${this.pick("factorial", "exp", "log")}(${this.between(1, 3)})`,
      () => `double(int32(${this.digit()})/${this.pick(2, 4)})`,
    ];
  }

  conditionForms() {
    return [
      () => `${this.digit()} > ${this.integer(0)} > ${this.between(0, 2)}`,
      () => `~${this.integer(0)} == ${this.between(0, 2)}`,
      () => `[${this.integer(0)} ${this.digit()}] > ${this.between(1, 4)}`,
      () => this.integer(),
    ];
  }

  row(depth = 1) {
    const n = this.size;
    const atom = () =>
      this.any(
        () => this.use(this.pick("u", "v")),
        () => this.table(1, n),
      );
    if (depth === 0) return atom();
    return this.any(
      atom,
      () => this.pick(`(1:${n})`, `(${n}:-1:1)`, `(0:${n - 1}+0.5)`, `(1:2:${2 * n})/4`, `(-1:${n}-2)`),
      () => `linspace(${this.real(0)}, ${this.real(0)}, ${n})`,
      () => `${this.use("X")}(${this.pick("1,:", "end,:", `1:${n}`, "1,end:-1:1", `1:${n + 1}:end`)})`,
      () => `${this.use("X")}(:,${this.pick(this.position(), "end")})'`,
      () => `${this.use("u")}(${this.pick("end:-1:1", `[${this.list(this.position)}]`)})`,
      () => `${this.pick("cumsum", "cumprod", "fliplr", "flipud", "abs")}(${atom()})`,
      () => `sum(${this.use("X")}${this.pick(")", ", 1)", ", 2)'")}`,
      () => `diag(${this.use("X")})'`,
      () => `[${this.real(0)}, ${this.use("u")}(${this.pick("2:end", "1:end-1")})]`,
      () => `(${atom()}${this.pick(".^2", ".^-1", " + 1", `.*${atom()}`, `*${this.use("X")}`)})`,
    );
  }

  matrix(depth = 1) {
    const n = this.size;
    const atom = () =>
      this.any(
        () => this.use(this.pick("X", "Y")),
        () => this.table(n, n),
      );
    if (depth === 0) return atom();
    const inner = () => this.matrix(depth - 1);
    const row = () => this.row(this.pick(0, 1));
    return this.any(
      () => this.table(n, n, this.pick(this.cell, this.spacedCell)),
      () => `${inner()} ${this.pick("+", "-", "*", ".*", "./", "/", "\\", ".\\")} ${inner()}`,
      () =>
        `${this.sign()}${atom()}${this.pick("^", ".^")}${this.pick("2", "-1", "2'", "2^2", "2.^-1", "2.'")}`,
      () => `${this.pick("2.^", "1./", "2\\", "1 - ", "2.*", "1/2*")}${inner()}${this.pick("", "'", ".'")}`,
      () => `${inner()} ${this.pick("+", "-", ".*")} ${row()}${this.pick("", "'")}`,
      () => `${row()}'${this.pick("*", " + ", ".*")}${row()}`,
      () => `${row()}'.^(${this.pick(`0:${n - 1}`, `1:${n}`)})`,
      () => `${this.pick("diag", "vander", "toeplitz")}(${row()})`,
      () =>
        `diag(${n === 2 ? this.cell() : this.table(1, 2)}, ${this.pick(1, -1)}) + ${this.pick(inner, () => `eye(${n})`)()}`,
      () => `${this.pick("tril", "triu")}(${inner()}${this.pick("", ", -1", ", 1")})`,
      () => `${this.pick("inv", "transpose", "fliplr", "flipud", "abs", "cumsum", "rot90")}(${inner()})`,
      () => `diag(diag(${inner()}))`,
      () => `${this.real(0)}*${this.pick("eye", "ones")}(${this.pick(n, `${n},${n}`, `[${n} ${n}]`)})`,
      () => `${this.pick("zeros", "ones", "eye")}(size(${this.use("X")}))`,
      () =>
        `reshape(${this.table(1, n * n)}, ${this.pick(`${n}, ${n}`, `[${n} ${n}]`, `[], ${n}`)})${this.pick("", "'")}`,
      () => `[${times(n, row).join("; ")}]`,
      () => `[${times(n, () => `${row()}'`).join(this.pick(" ", ", "))}]`,
      () => `[${this.table(n, 1)}, ${this.table(n, n - 1)}]`,
      () => `[${this.use("X")}(2:end,:); ${row()}]`,
      () => `vertcat(${this.list(row)})`,
      () => `reshape([${times(n, row).join(this.pick(" ", ", "))}], ${n}, ${n})`,
      () =>
        this.any(
          () => `repmat(${row()}, ${n}, 1)`,
          () => `kron(${row()}, ${row()}')`,
        ),
      () =>
        `${this.use("X")}(${this.pick("end:-1:1,:", `:,[${this.list(this.position)}]`, this.indexTable())})`,
    );
  }

  indexTable = () => this.table(this.size, this.size, () => this.between(1, 4));

  counted(counter, [from, to, step], body) {
    const range = this.chance(0.2)
      ? `[${this.list(this.position)}]`
      : [from, ...(step === 1 ? [] : [step]), to].join(":");
    const after = this.chance(0.2) ? this.show(counter) : [];
    return [`for ${counter} = ${range}`, indent(body), this.end("for"), after];
  }

  whileLoop(condition, body) {
    return this.octave && this.chance(0.5)
      ? ["do", indent(body), `until !(${condition})`]
      : [`while ${condition}`, indent(body), this.end("while")];
  }

  branch(arms, otherwise) {
    return [
      arms.map(([condition, body], k) => [`${k === 0 ? "if" : "elseif"} ${condition}`, indent(body)]),
      otherwise ? ["else", indent(otherwise)] : [],
      this.end("if"),
    ];
  }

  select(value, cases, otherwise) {
    const label = (values) => (values.length === 1 ? values[0] : `{${values.join(", ")}}`);
    return [
      `switch ${value}`,
      indent(cases.map(([values, body]) => [`case ${label(values)}`, indent(body)])),
      otherwise ? indent(["otherwise", indent(otherwise)]) : [],
      this.end("switch"),
    ];
  }

  ownStep() {
    const n = this.size;
    return this.any(
      () => `G(${this.pick(this.between(1, n * n), "end", "end-1", "end,1", "end,end-1")}) = ${this.real()};`,
      () =>
        `G(${this.pick(`1:${n + 1}:end`, "[2 3]", "2:3", ":,1", "2,:", "2:end,1:end-1")}) = ${this.real(0)};`,
      () => `G(${this.pick("1,:", "end,:", ":,2", `1:${n}`, "end:-1:1,1")}) = ${this.row()};`,
      () => `G(:) = ${this.table(1, n * n)};`,
      () => this.pick("G([1 2],:) = G([2 1],:);", "G(2:end,:) = G(1:end-1,:);", "G = G';"),
      () => this.update("G", this.matrix(), ["+", "-", "*", "/", ".*"]),
      () => ["T = G;", `${this.element("T")} = ${this.real(0)};`, "G = G + T;"],
      () => ["t = [];", times(n, () => `t(end+1) = ${this.real(0)};`), `G = G + t${this.pick("", "'")};`],
      () => [`t(${n}) = ${this.real(0)};`, `G = G + ${this.pick("t", "diag(t)")};`],
      () => [`T = ${this.real(0)};`, `T(${n},${n}) = ${this.real(0)};`, "G = G - T;"],
      () => [`t = ${this.table(1, n + 1)};`, `t(${this.position()}) = [];`, "G = G + diag(t);"],
      () => [`[r, t] = ${this.pick(`size(${this.use("u")})`, "deal(2, 0.5)")};`, this.show("r/t")],
      () => `G(G ${this.pick("<", ">")} 0.0123) = ${this.real(0)};`,
      this.octave && (() => `${this.changing("k")}${this.pick("++", "--")};`),
    );
  }

  define(head, ...body) {
    return this.helper(/(\w+)\(/.exec(head)[1], () => [
      `function ${head}`,
      indent(body),
      this.end("function"),
    ]);
  }

  callStep() {
    const x = this.literal;
    return this.any(
      () => {
        this.define(
          "y = weight(p, k)",
          "if nargin < 2",
          `  k = ${this.digit()};`,
          "end",
          `p = p + ${x()};`,
          "y = p/k;",
        );
        return this.show(`weight(${this.changing("p")}${this.pick("", `, ${this.digit()}`)})`);
      },
      () => {
        this.define("[y, z] = pair(q)", `z = q - ${x()};`, `y = z*${x()};`);
        const results = this.pick("[p, q]", "[q, p]", "[~, p]", "p");
        return [
          this.set(results, `pair(${this.real()})`),
          this.show(`${this.changing("p")}*${this.use("q")}`),
        ];
      },
      () => {
        this.define(
          "y = clipped(k)",
          `y = ${x()};`,
          `if k > ${this.between(1, 4)}`,
          "  return",
          "end",
          "y = y*k;",
        );
        return this.show(`clipped(${this.integer()})`);
      },
      () => {
        this.define("X = altered(X)", `${this.element("X")} = ${x()};`);
        return this.pick("G = altered(G);", "T = altered(G);", "G = altered(G) + G;", "altered(G);");
      },
      () => {
        this.define("y = falling(k)", "if k <= 1", "  y = 1;", "else", "  y = k*falling(k - 1);", "end");
        return this.show(`1/falling(${this.integer(0)})`);
      },
      // A handle keeps the values that its variables had when it was made.
      () => [`f = @(t) t*${this.use("p")} + ${x()};`, this.update("p", x()), this.show(`f(${this.real(0)})`)],
      // A loop takes columns, so a column vector is one pass.
      () => [`for t = ${this.row()}${this.pick("", "'")}`, `  G(:,1) = G(:,1)/2 + t;`, "end"],
      () => [`for t = ${this.use("X")}`, `  G(1,:) = G(1,:)/2 + t';`, "end"],
      // The range is fixed before the first pass.
      () => [`for i = 1:${this.changing("k")}`, "  k = k - 1;", "  i = 2*i;", `  ${this.show("i")}`, "end"],
    );
  }

  program() {
    const body = [
      this.set("G", this.matrix(this.straight ? this.pick(1, 1, 2) : 0)),
      this.steps(),
      this.set("B", this.chance(0.1) ? this.matrix() : `eye(${this.size})`),
    ];
    const start = [...this.variables].map(([name, value]) => this.set(name, value));
    const helpers = [...this.helpers.values()];
    if (this.chance(0.4)) {
      const text = textOf("function [G, B] = coefficients()", start, body, this.end("function"), helpers);
      return { text, isFunction: true };
    }
    // Octave takes a file that starts with a function for that function's file.
    return { text: textOf(helpers.length > 0 && "1;", helpers, start, body), isFunction: false };
  }
}

const driver = `
warning("off", "all");
function [G, B] = scripted(file)
  source(file);
end
function report(k, isFunction)
  try
    if isFunction
      [G, B] = feval(sprintf("snippet%d", k));
    else
      [G, B] = scripted(sprintf("snippet%d.m", k));
    end
    if isreal(G) && isreal(B) && issquare(G) && size_equal(G, B)
      printf("\\n@ %d%s\\n", k, sprintf(" %.17g", full(double(G.')), full(double(B.'))));
    end
  end
end`;

export function run(folder, snippets) {
  writeSnippets(folder, snippets, "m");
  const calls = snippets.map(({ isFunction }, k) => `report(${k}, ${isFunction});`);
  writeFileSync(join(folder, "main.m"), textOf(driver, calls));
  return outputOf(folder, "octave-cli", ["--norc", "--no-history", "--quiet", "main.m"]);
}
