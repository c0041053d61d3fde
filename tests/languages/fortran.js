import { compileAndRun } from "./batch.js";
import { Grammar, indent, textOf, times } from "./grammar.js";

export class Generator extends Grammar {
  base = this.pick(1, 1, 1, 0, -1);
  jumps = ["exit", "cycle"];
  compound = [];
  /** Scalars are then undeclared, and their first letter gives their type. */
  implicit = this.chance(0.25);
  rule = this.pick("", "implicit double precision (a-h,o-z)");
  suffix = this.pick("d0", "d0", "_wp", "");
  single = this.implicit || this.suffix === "";
  type = this.suffix === "_wp" ? "real(wp)" : this.pick("double precision", "real*8", "real(8)");
  extent = this.base === 1 ? String(this.size) : `${this.base}:${this.last}`;
  labels = 0;
  logic = {
    comparisons: this.pick(
      ["<", "<=", ">", ">=", "==", "/="],
      [".lt.", ".le.", ".gt.", ".ge.", ".eq.", ".ne."],
    ),
    and: [".and."],
    or: [".or.", ".or.", ".eqv.", ".neqv."],
    not: [".not. "],
  };

  get last() {
    return this.base + this.size - 1;
  }

  kinded = (number) =>
    number.includes("e") && this.suffix === "d0" ? number.replace("e", "d") : number + this.suffix;
  literal = () => this.kinded(this.decimal());
  exact = () => this.sign() + this.kinded(this.dyadic());
  /** Two operators may not stand side by side. */
  negated = (operand) => `(-${operand})`;
  power = (x, y) => `${x}**${y}`;
  entry = (name, i, j) => `${name}(${i},${j})`;
  plain = () => this.sign() + this.literal();

  array(cell = this.plain, count = this.size) {
    const entries = this.list(cell, count);
    return this.pick(`[${entries}]`, `(/ ${entries} /)`);
  }

  table(cell = this.plain) {
    const n = this.size;
    const order = this.pick("", "", ", order=[2,1]", ", order=[1,2]");
    return `reshape(${this.array(cell, n * n)}, ${this.pick(`[${n},${n}]`, `shape=(/${n},${n}/)`)}${order})`;
  }

  /** The declaration, and the statement that gives the value if the declaration does not. */
  declared(type, name, shape, value) {
    if (this.implicit && !shape) return [[], value ? this.set(name, value) : []];
    if (!value) return [`${type} :: ${name}${shape}`, []];
    return this.any(
      () => [`${type} :: ${name}${shape} = ${value}`, []],
      () => [`${type}${this.pick(" ::", "")} ${name}${shape}`, this.set(name, value)],
      shape && (() => [`${type}, dimension${shape} :: ${name}`, this.set(name, value)]),
    );
  }

  initial(name) {
    const square = `(${this.extent},${this.extent})`;
    if ("ijl".includes(name)) return this.declared("integer", name, "");
    if (name === "m") return this.declared("integer", name, "", "0");
    if (name === "k")
      return this.declared("integer", name, "", this.chance(0.15) ? "2.75" : this.between(1, 4));
    if ("pq".includes(name)) return this.declared(this.type, name, "", this.any(this.literal, this.digit));
    if ("uv".includes(name)) return this.declared(this.type, name, `(${this.extent})`, this.array());
    if (name === "t")
      return this.declared(this.type, name, `(${2 * this.size})`, this.array(this.plain, 2 * this.size));
    if (name === "N")
      return this.declared("integer", name, square, this.table(this.pick(this.signed, this.exact)));
    return this.declared(this.type, name, square, this.table());
  }

  integerForms(x) {
    return [
      () => `${this.pick("mod", "modulo")}(${x()}, ${this.pick(2, 3, -3)})`,
      () => `${x()}/${this.pick(2, 3)}`,
      () => `${this.pick("int", "nint", "floor", "ceiling")}(${this.exact()})`,
      () => `${this.pick("min", "max", "sign")}(${x()}, ${x()})`,
      () => `2**${this.pick("2", "(-1)", "2**0")}`,
      () =>
        this.any(
          () => `size(${this.use("X")}${this.pick("", ", 1")})`,
          () => `${this.pick("lbound", "ubound")}(${this.use("u")}, 1)`,
        ),
      () => this.element(this.use("N")),
    ];
  }

  realForms(x) {
    const [top, bottom] = [() => this.integer(0), () => this.between(2, 8)];
    return [
      () => `sqrt(${this.literal()})`,
      () => `${top()}/${bottom()}${this.pick("", ".d0", "*1d0")}`,
      () =>
        this.any(
          () => `dble(${top()})/${bottom()}`,
          () => `dble(${top()}/${bottom()})`,
        ),
      () => `real(${top()}, ${this.pick("8", "kind=8")})/${bottom()}`,
      () => `(-${this.literal()}**2 + ${x()})`,
      () => `${this.use("u")}(${this.index()})`,
      () => this.element(this.use("X")),
      () => `${this.pick("sum", "product", "maxval")}(${this.vector(0)})`,
      () => `dot_product(${this.use("u")}, ${this.use("v")})`,
      () => `cos(4*atan(1d0)/${this.digit()})`,
      !this.straight && (() => `merge(${this.literal()}, ${this.literal()}, ${this.condition(0)})`),
    ];
  }

  vector(depth = 1) {
    const [n, first, last] = [this.size, this.base, this.last];
    const atom = () =>
      this.any(
        () => this.use(this.pick("u", "v")),
        () => this.array(),
      );
    if (depth === 0) return atom();
    return this.any(
      atom,
      () =>
        `${this.use("t")}(${this.pick(`1:${2 * n}:2`, "2::2", "::2", `:${n}`, `${n + 1}:`, `${n}:1:-1`, `1:${2 * n - 1}:2`)})`,
      () =>
        `${this.use("X")}(${this.pick(`${this.position()},:`, `:,${this.position()}`, `${last}:${first}:-1,${first}`)})`,
      () => `${this.use("u")}(${this.array(this.position)})`,
      () => `${this.array(this.signed)}/${this.pick("2", "2d0")}`,
      () =>
        `[(${this.use("l")}${this.pick("*0.5d0", "/2", "**2")}, l = ${this.pick(`1, ${n}`, `${n}, 1, -1`)})]`,
      () => `sum(${this.use("X")}, ${this.pick("", "dim=")}${this.pick(1, 2)})`,
      () =>
        this.any(
          () => `matmul(${this.use("X")}, ${atom()})`,
          () => `matmul(${atom()}, ${this.use("X")})`,
        ),
      () => `${atom()}${this.pick("**2", " + 1", `*${atom()}`)}`,
    );
  }

  matrix(depth = 1) {
    const n = this.size;
    const atom = () =>
      this.any(
        () => this.use(this.pick("X", "Y")),
        () => this.table(),
      );
    if (depth === 0) return atom();
    const inner = () => this.matrix(depth - 1);
    return this.any(
      () => this.table(),
      () => this.real(),
      () => `${inner()} ${this.pick("+", "-", "*", "/")} ${atom()}`,
      () => `${atom()}**${this.pick("2", "(-1)", "2**2")}`,
      () => `${this.pick("1/", "1 - ", "1/2*", "2**")}${atom()}`,
      () =>
        `${this.any(
          () => this.use("N"),
          () => this.table(this.signed),
        )}${this.pick("", "/2", "/2d0")}`,
      () => `${this.pick("transpose", "abs")}(${inner()})`,
      () => `matmul(${inner()}, ${inner()})`,
      () => `reshape([${this.list(() => this.use(this.pick("u", "v")))}], [${n},${n}])`,
      () => `reshape(${this.array()}, [${n},${n}], ${this.pick("", "pad=")}${this.array(this.plain, 2)})`,
      () => `spread(${this.vector()}, ${this.pick(1, 2)}, ${n})`,
      () => `${this.use("X")}(${this.last}:${this.base}:-1,:)`,
    );
  }

  counted(counter, [from, to, step], body) {
    const control = `${this.use(counter)} = ${from}, ${to}${step === 1 ? "" : `, ${step}`}`;
    const label = 10 * ++this.labels;
    const loop = this.chance(0.2)
      ? [`do ${label} ${control}`, indent(body), `${label} continue`]
      : [`do ${control}`, indent(body), this.pick("end do", "enddo")];
    return [loop, this.chance(0.25) ? this.show(counter) : []];
  }

  whileLoop(condition, body) {
    return this.chance(0.5)
      ? [`do while (${condition})`, indent(body), "end do"]
      : ["do", indent([`if (.not. (${condition})) exit`, body]), "end do"];
  }

  branch(arms, otherwise) {
    const lines = arms[0][1].flat(Infinity);
    if (arms.length === 1 && !otherwise && lines.length === 1) return `if (${arms[0][0]}) ${lines[0]}`;
    return [
      arms.map(([condition, body], k) => [`${k === 0 ? "if" : "else if"} (${condition}) then`, indent(body)]),
      otherwise ? ["else", indent(otherwise)] : [],
      this.pick("end if", "endif"),
    ];
  }

  select(value, cases, otherwise) {
    const label = ([low, high]) =>
      high ? this.pick(`${low}, ${high}`, `${low}:${high}`, `${low}:`) : this.pick(low, `:${low}`);
    const arms = cases.map(([values, body]) => [`case (${label(values)})`, indent(body)]);
    if (otherwise) arms.splice(this.between(0, arms.length), 0, ["case default", indent(otherwise)]);
    return [`select case (${value})`, arms, "end select"];
  }

  ownStep() {
    const [first, last] = [this.base, this.last];
    return this.any(
      () =>
        `G(${this.pick(`${this.position()},:`, `:,${this.position()}`, `${last}:${first}:-1,${first}`)}) = ${this.vector()}`,
      () =>
        `G(${this.pick(`${first + 1}:,:${last - 1}`, `::2,${last}`, `${first}:${last}:2,:`, `${last}:${first},:`)}) = ${this.real(0)}`,
      () => this.pick(`G(${first + 1}:,:) = G(:${last - 1},:)`, "G = transpose(G)"),
      () => this.update("G", this.matrix()),
      () => this.set(this.element("g"), this.real()),
      () => this.set(this.changing("k"), this.pick(this.exact(), "k*1.5", "7/2")),
      () => `where (G < 0.0123) G = ${this.real(0)}`,
      () => `${this.assignment()}; ${this.assignment()}`,
    );
  }

  define(head, ...body) {
    const [, kind, name] = /(function|subroutine) (\w+)/.exec(head);
    return this.helper(name, () => [head, indent(body), `end ${kind} ${name}`]);
  }

  callStep() {
    const [x, real] = [this.literal, this.type];
    // An argument must have the type of its dummy, and an undeclared p may be of the default kind.
    const scalar = this.implicit && !this.rule ? "real" : real;
    return this.any(
      () => {
        const body = ["weight = p", "if (present(k)) weight = p/k"];
        this.define(`${real} function weight(p, k)`, `${scalar} :: p`, "integer, optional :: k", body);
        return this.show(`weight(${this.use("q")}${this.pick("", ", 2", ", k=4")})`);
      },
      () => {
        const dummy = `${scalar}${this.pick("", ", value")} :: y`;
        this.define(
          "subroutine pair(y, z)",
          dummy,
          `${scalar}, intent(out) :: z`,
          `y = y + ${x()}`,
          `z = y*${x()}`,
        );
        return `call pair(${this.changing("p")}, ${this.changing("q")})`;
      },
      () => {
        const body = [`y = ${this.exact()}`, `if (k > ${this.between(1, 4)}) return`, "y = y*k"];
        this.define(
          "function clipped(k) result(y)",
          "integer, intent(in) :: k",
          `${this.pick(real, "integer")} :: y`,
          body,
        );
        return this.show(`clipped(${this.integer()})`);
      },
      // A dummy array counts from 1, whatever the bounds of the argument.
      () => {
        const shape = this.pick(":,:", `${this.size},${this.size}`, `${this.size},*`);
        this.define(
          "subroutine alter(X)",
          `${real} :: X(${shape})`,
          `X(${this.between(1, 2)},${this.between(1, 2)}) = ${x()}`,
        );
        return "call alter(G)";
      },
      // The host's p changes unless a declaration hides it.
      () => {
        this.define(
          "subroutine inner()",
          this.chance(0.5) ? `${real} :: p` : [],
          `p = ${x()}`,
          this.show("p"),
        );
        this.changing("p");
        return "call inner()";
      },
      // A value in the declaration is given once, not on each call.
      () => {
        this.define(
          "integer function next()",
          this.pick("integer :: k = 1", ["integer :: k", "k = 1"]),
          "k = k + 1",
          "next = k",
        );
        return times(2, () => this.show("next()"));
      },
      () => {
        const body = ["y = 1", "if (k > 1) y = k*falling(k - 1)"];
        this.define("recursive function falling(k) result(y)", "integer :: k, y", body);
        return this.show(`${this.pick("1d0", "7")}/falling(${this.integer(0)})`);
      },
      () =>
        `forall (${this.use("i")} = ${this.base + 1}:${this.last}) G(i,${this.base}) = G(i-1,${this.base})*${x()}`,
    );
  }

  data() {
    const [n, range] = [this.size, `${this.base},${this.last}`];
    const values = (count) => `/${this.list(this.plain, count)}/`;
    return this.any(
      () => `data G ${values(n * n)}`,
      () => `data G /${this.plain()}, ${n * n - 2}*${this.plain()}, ${this.plain()}/`,
      () =>
        `data ((G(${this.use("i")},${this.use("j")}), ${this.pick(`j=${range}), i`, `i=${range}), j`)}=${range}) ${values(n * n)}`,
      () => times(n, (k) => `data G(${this.base + k},:) ${values(n)}`),
    );
  }

  program() {
    const n = this.size;
    const steps = this.steps();
    // Only a procedure can contain others, and its arguments take no DATA.
    const isRoutine = this.helpers.size > 0 || this.chance(0.3);
    const body = [
      !isRoutine && this.chance(0.25)
        ? this.data()
        : `G = ${this.matrix(this.straight ? this.pick(1, 1, 2) : 0)}`,
      steps,
      `B = ${this.kinded("0.5")}`,
    ];
    const variables = [...this.variables.values()];
    const lines = [
      this.implicit ? this.rule || [] : "implicit none",
      this.suffix === "_wp" ? "integer, parameter :: wp = kind(1d0)" : [],
      `${this.type} :: G(${this.extent},${this.extent}), B(${n},${n})`,
      variables.map(([declaration]) => declaration),
      variables.map(([, statement]) => statement),
      body,
    ];
    if (!isRoutine) return { text: textOf(lines), isRoutine };
    const contained = this.helpers.size > 0 && ["contains", indent([...this.helpers.values()])];
    return {
      text: textOf("subroutine coefficients(G, B)", indent(lines), contained, "end subroutine"),
      isRoutine,
    };
  }
}

function wrapped({ isRoutine, size }, k) {
  const include = `include "snippet${k}.f90"`;
  return [
    [`module case${k}`, "contains", isRoutine && include, `subroutine run${k}()`],
    isRoutine ? [`real(8) :: G(${size},${size}), B(${size},${size})`, "call coefficients(G, B)"] : include,
    [`call report(${k}, ${size}, G, B)`, "end subroutine", "end module"],
  ];
}

const report = `
subroutine report(k, n, G, B)
  real(8) :: G(n,n), B(n,n)
  print '("@ ", i0, *(1x, es25.17e3))', k, transpose(G), transpose(B)
end subroutine`;

export function run(folder, snippets) {
  return compileAndRun(folder, snippets, {
    extension: "f90",
    compiler: "gfortran",
    flags: ["-ffree-line-length-none", "-fcheck=bounds", "-ftrapv", "-finit-real=nan", "-fmax-errors=0"],
    mainFor: (indices) =>
      textOf(
        report,
        indices.map((k) => wrapped(snippets[k], k)),
        "program main",
        indices.map((k) => `use case${k}, only: run${k}`),
        ["character(9) :: word", "call get_command_argument(1, word)", "read (word, *) k"],
        indices.map((k) => `if (k == ${k}) call run${k}()`),
        "end program",
      ),
  });
}
