#include "assemble.hpp"

#include <algorithm>

#include "../../method/families.hpp"
#include "../../method/nodes.hpp"

#include "../base/letters.hpp"
#include "../values/elementary.hpp"

namespace peerstab::reader {
namespace {

bool hasOpenSize(const Named& named) {
  const Value& value = named.value();
  return named.binding->grows || value.kind == Value::Kind::Identity || (value.rank == 0 && value.isZero());
}

/// Whether the entries sum to 1, as far as their digits tell.
bool sumsToOne(const Value& B, int line, bool byRows) {
  double sum = 0;
  double size = 0;
  for (int k = 0; k < B.rows; ++k) {
    const double entry = toDouble((byRows ? B(line, k) : B(k, line)).value);
    sum += entry;
    size += std::abs(entry);
  }
  return std::abs(sum - 1) <= 1e-4 * (1 + size);
}

class Assembler {
 public:
  Assembler(Context& context, const Roles& roles, const Rounding& rounding)
      : context_(context), roles_(roles), rounding_(rounding) {}

  Input run() {
    input_.family = roles_.family;
    input_.linearlyImplicit = roles_.linearlyImplicit;
    if (roles_.family == Family::Peer) {
      peer();
    } else if (roles_.family == Family::Multistep) {
      multistep();
    } else {
      generalLinear();
    }
    addWeights(context_, roles_, input_);
    if (input_.approximated)
      context_.note(
          "Some entries are not sums of square roots. They were evaluated to 40 digits, and count as "
          "rounded.");
    return std::move(input_);
  }

 private:
  /// The size that the first coefficient of a fixed size has, else the most that any needs.
  int sizeFrom(std::initializer_list<std::string_view> roles, int most = kMaxStages) {
    int size = 1;
    for (const std::string_view role : roles) {
      const Named* named = roles_.find(role);
      if (named == nullptr) continue;
      context_.here = named->place();
      const auto [rows, columns] = extentOf(*named);
      const bool vector = isAmong(role, "c b alpha beta");
      if (!hasOpenSize(*named)) {
        if (!vector && rows != columns) refuseShape(*named);
        size = vector ? rows * columns : rows;
        reason_ = std::string(named->name) +
                  (vector ? " has " + std::to_string(size) + (size == 1 ? " entry" : " entries")
                          : " is " + shapeName(named->value()));
        break;
      }
      size = std::max({size, rows, columns});
      reason_ = "the method has " + std::to_string(size) + (size == 1 ? " stage" : " stages");
    }
    if (size > most) context_.refuse("This method is too large: the limit is 64 stages.");
    return size;
  }

  [[noreturn]] void refuseShape(const Named& named) {
    const Value& value = named.value();
    const std::string name(named.name);
    if (value.unwrapped) context_.fail("The rows of " + name + " differ in length.");
    if (value.isVector()) {
      context_.fail(name + " must be a square matrix, but it is one list of " + std::to_string(value.size()) +
                    " entries, which could be its rows, its columns or its diagonal. Separate the rows with "
                    "semicolons, or write diag(...).");
    }
    context_.fail(name + " must be square, but its size is " + shapeName(value) +
                  ". Is a row or an entry missing?");
  }

  Value take(const std::string& role, int rows, int columns) {
    const Named& named = *roles_.find(role);
    if (named.value().mirrored)
      failAt(*named.value().mirrored,
             "A * or a short row mirrors the other triangle, which only the symmetric weights may do. Give "
             "every entry of " +
                 role + ".");
    Value value = fitted(context_, named, rows, columns, reason_);
    const bool hasGaps = std::any_of(value.entries.begin(), value.entries.end(),
                                     [](const Scalar& x) { return x.origin == Scalar::Origin::Blank; });
    if (hasGaps && role == "c" && (isGathered(named.name) || !named.binding->grows) &&
        !context_.has(Trait::PadsRows))
      context_.fail("Not all of the " + std::to_string(rows) + " nodes are given.");
    if (hasGaps) context_.note("The entries of " + role + " that are not given were taken as 0.");
    for (Scalar& entry : value.entries) {
      input_.approximated = input_.approximated || entry.approximated;
      rounding_.applyTo(entry);
      joinField(context_, entry.value);
    }
    input_.coefficients.push_back(coefficientOf(context_, role, value));
    return value;
  }

  const Matrix& lastTaken() const { return input_.coefficients.back().value; }

  Value implicitPart(int s) {
    std::optional<Value> G;
    if (roles_.find("G") != nullptr) G = take("G", s, s);
    if (roles_.find("H") == nullptr) return std::move(*G);
    const Value H = take("H", s, s);
    Value inverse;
    if (const auto fault = attempt(context_, [&] { inverse = inverted(context_, H); })) {
      if (fault->kind == Fault::Kind::Limit) throw Fault(*fault);
      context_.fail("H is singular, so it is not the inverse of any G.");
    }
    if (!G) return inverse;
    if (!agree(*G, inverse)) {
      context_.fail("G and H disagree: H is not the inverse of the G on " +
                    context_.lineName(roles_.find("G")->place()) + ". Keep one of them.");
    }
    // An exact H says more than the decimals of its inverse.
    const auto isExact = [](const Value& X) {
      return std::all_of(X.entries.begin(), X.entries.end(), [](const Scalar& x) { return x.isExact(); });
    };
    return isExact(H) && !isExact(*G) ? inverse : *G;
  }

  void peer() {
    const int s = sizeFrom({"G", "H", "B", "c", "A"});
    Method& method = input_.method;
    LastPlaces& last = input_.lastPlaces;
    if (roles_.find("c") != nullptr) {
      last.c = lastPlacesOf(take("c", s, 1));
      method.c = lastTaken();
    }
    const Value G = implicitPart(s);
    method.G = numbersOf(G);
    last.G = lastPlacesOf(G);
    input_.derivedB = roles_.find("B") == nullptr;
    if (!input_.derivedB) {
      const Value B = take("B", s, s);
      method.B = lastTaken();
      last.B = lastPlacesOf(B);
      hintAtTranspose(B);
    }
    last.A = roles_.find("A") != nullptr ? lastPlacesOf(take("A", s, s)) : zeros(s, s);
    method.A = roles_.find("A") != nullptr ? lastTaken() : zeros(s, s);
    if (input_.derivedB) deriveB();
  }

  void hintAtTranspose(const Value& B) {
    bool rows = true;
    bool columns = true;
    for (int k = 0; k < B.rows; ++k) {
      rows = rows && sumsToOne(B, k, true);
      columns = columns && sumsToOne(B, k, false);
    }
    if (columns && !rows)
      context_.note("The rows of B do not sum to 1, but its columns do: the matrices may be transposed.");
  }

  void deriveB() {
    Method& method = input_.method;
    LastPlaces& last = input_.lastPlaces;
    if (!method.c) {
      failAt(roles_.find(roles_.find("G") != nullptr ? "G" : "H")->place(),
             "B is missing. Give it, or give the nodes c, from which it follows.");
    }
    context_.here = roles_.find("c")->place();
    if (!areDistinct(*method.c))
      context_.fail(
          "The nodes must be distinct for B to follow from them. Give B, or correct the repeated node.");
    const Index s = method.stages();
    const bool rational = isRational(*method.c) && isRational(method.G) && isRational(method.A);
    const double height = heightOf(context_, *method.c);
    if (height * static_cast<double>(s) > 3.33 * kMaxDigits)
      context_.refuse("B would exceed the limit of 10,000 digits. Give the nodes with fewer digits.");
    const double entries =
        (heightOf(context_, method.G) + heightOf(context_, method.A)) / static_cast<double>(s);
    context_.spend(eliminationWork(context_, s, height + entries, rational) / 4);
    method = methodFromNodes(*method.c, method.G, method.A);
    // A row of B rests on the nodes, and on the same row of G and A.
    last.B = zeros(s, s);
    for (Index i = 0; i < s; ++i) {
      last.B.row(i).setConstant(std::max({maxNorm(last.c), maxNorm(last.G.row(i)), maxNorm(last.A.row(i))}));
    }
  }

  void setMethod(Method method, Method places) {
    input_.method = std::move(method);
    input_.lastPlaces = {Vector(), std::move(places.G), std::move(places.B), std::move(places.A)};
  }

  void generalLinear() {
    const bool rungeKutta = roles_.family == Family::RungeKutta;
    int s = sizeFrom({"A", "b"});
    if (!rungeKutta && hasOpenSize(*roles_.find("A"))) s = std::max(s, extentOf(*roles_.find("B")).second);
    const std::string stages = reason_;
    const Value A = take("A", s, s);
    if (rungeKutta) {
      const Value b = take("b", s, 1);
      setMethod(fromRungeKutta(numbersOf(A), numbersOf(b)),
                fromGeneralLinear(lastPlacesOf(A), zeros(s, 1), lastPlacesOf(b).transpose(), zeros(1, 1)));
      return compareNodes(A);
    }
    int r = sizeFrom({"V"});
    if (hasOpenSize(*roles_.find("V"))) r = std::max(r, extentOf(*roles_.find("U")).second);
    reason_ = stages + " and " + reason_;
    const Value U = take("U", s, r);
    const Value B = take("B", r, s);
    const Value V = take("V", r, r);
    setMethod(fromGeneralLinear(numbersOf(A), numbersOf(U), numbersOf(B), numbersOf(V)),
              fromGeneralLinear(lastPlacesOf(A), lastPlacesOf(U), lastPlacesOf(B), lastPlacesOf(V)));
  }

  /// Stability does not depend on the nodes, but they can reveal a slip.
  void compareNodes(const Value& A) {
    const Named* c = roles_.find("c");
    if (c == nullptr) return;
    if (!hasOpenSize(*c) && c->value().size() != A.rows) fitted(context_, *c, A.rows, 1, reason_);
    if (c->value().size() == A.rows && c->value().rank > 0) {
      Value column = c->value();
      column.rows = A.rows;
      column.columns = 1;
      for (int i = 0; i < A.rows; ++i) {
        Scalar& node = column.entries[i];
        // A node that is left out says nothing against its row.
        const bool isLeftOut = node.origin == Scalar::Origin::Blank;
        for (int j = 0; isLeftOut && j < A.rows; ++j) node = add(context_, node, A(i, j));
        rounding_.applyTo(node = settled(std::move(node)));
      }
      input_.statedNodes = coefficientOf(context_, "c", column);
    }
    const auto fits = [&](bool byRows) {
      for (int i = 0; i < std::min(A.rows, c->value().size()); ++i) {
        double rest = toDouble(c->value().entries[i].value);
        for (int j = 0; j < A.rows; ++j) rest -= toDouble((byRows ? A(i, j) : A(j, i)).value);
        if (std::abs(rest) > 1e-3) return false;
      }
      return true;
    };
    if (fits(true)) return;
    context_.note(fits(false)
                      ? "The rows of A do not sum to the nodes c, but its columns do: A may be transposed."
                      : "The rows of A do not sum to the nodes c, which may point to a typo. The nodes play "
                        "no part in the verdict.");
  }

  void multistep() {
    const int length = sizeFrom({"alpha", "beta"}, kMaxStages + 1);
    Value alpha = take("alpha", length, 1);
    Value beta = take("beta", length, 1);
    context_.here = roles_.find("alpha")->place();
    if (length < 2) context_.fail("A multistep method needs at least two entries in alpha.");
    const Scalar leading = alpha.entries.back();
    if (leading.value.isZero())
      context_.fail(
          "The last entry of alpha belongs to the newest step, and must not be zero. List the oldest step "
          "first.");
    double slope = 0;
    double sum = 0;
    for (int j = 0; j < length; ++j) {
      alpha.entries[j] = divide(context_, alpha.entries[j], leading);
      beta.entries[j] = divide(context_, beta.entries[j], leading);
      slope += j * toDouble(alpha.entries[j].value);
      sum += toDouble(beta.entries[j].value);
    }
    if (std::abs(slope + sum) < 1e-4 * std::abs(sum)) {
      context_.note(
          "This method is not consistent, but it would be with the steps in reverse order. List the oldest "
          "step first.");
    }
    Vector alphaPlaces = -lastPlacesOf(alpha);
    alphaPlaces(length - 1) = 1;
    Method places = fromMultistep(alphaPlaces, lastPlacesOf(beta));
    for (int j = 1; j + 1 < length; ++j) places.B(j, j - 1) = 0;
    setMethod(fromMultistep(numbersOf(alpha), numbersOf(beta)), std::move(places));
  }

  Context& context_;
  const Roles& roles_;
  const Rounding& rounding_;
  Input input_;
  /// Why the coefficients must have their size, such as "G is 3 by 3".
  std::string reason_;
};

}  // namespace

std::pair<int, int> extentOf(const Named& named) {
  const Value& value = named.value();
  if (!named.binding->grows) return {value.rows, value.columns};
  std::pair extent{0, 0};
  for (int k = 0; k < value.size(); ++k) {
    if (value.entries[k].origin == Scalar::Origin::Blank) continue;
    extent = {std::max(extent.first, k / value.columns + 1), std::max(extent.second, k % value.columns + 1)};
  }
  return extent;
}

Value fitted(Context& context, const Named& named, int rows, int columns, const std::string& reason) {
  context.here = named.place();
  const Value& given = named.value();
  const auto [height, width] = extentOf(named);
  const bool line = std::min(rows, columns) == 1 && std::min(height, width) <= 1;
  Value value;
  if (given.kind == Value::Kind::Identity && rows == columns) {
    value = scaledIdentity(context, rows, given.entries[0]);
  } else if (given.rank == 0 && given.isZero()) {
    value = blank(context, rows, columns);
  } else if (named.binding->grows && line && height * width <= rows * columns) {
    value =
        height > 1 ? resized(context, given, rows * columns, 1) : resized(context, given, 1, rows * columns);
  } else if (named.binding->grows && height <= rows && width <= columns && (given.rank == 2 || height == 0)) {
    value = resized(context, given, rows, columns);
  } else if (!named.binding->grows &&
             (line ? given.size() == rows * columns : height == rows && width == columns)) {
    value = copyOf(context, given);
  } else if (given.unwrapped && !line) {
    context.fail("The rows of " + std::string(named.name) + " differ in length.");
  } else {
    const std::string has =
        given.rank == 0 ? " is one number"
        : given.isVector()
            ? " has " + std::to_string(height * width) + (height * width == 1 ? " entry" : " entries")
            : " is " + std::to_string(height) + " by " + std::to_string(width);
    context.fail("The sizes do not fit: " + std::string(named.name) + has + ", but " + reason + ".");
  }
  value.rows = rows;
  value.columns = columns;
  value.rank = 2;
  for (Scalar& entry : value.entries) entry = settled(std::move(entry));
  return value;
}

Input assemble(Context& context, const Roles& roles, const Rounding& rounding) {
  return Assembler(context, roles, rounding).run();
}

}  // namespace peerstab::reader
