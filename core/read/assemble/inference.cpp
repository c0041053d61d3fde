#include "inference.hpp"

#include <algorithm>
#include <cmath>

#include "../base/letters.hpp"
#include "../base/vocabulary.hpp"
#include "assemble.hpp"
#include "evidence.hpp"
#include "forms.hpp"

namespace peerstab::reader {
namespace {

/// More tables than this would let chance find a fit.
constexpr size_t kMostCandidates = 8;
constexpr size_t kMostDiagonals = 40;

std::string stemOf(std::string_view name) { return lowerCase(lastPart(name.substr(0, name.find('[')))); }

bool suggestsWeights(std::string_view name) {
  const std::string stem = stemOf(name);
  return stem.starts_with('b') || stem.starts_with("alpha") || stem.starts_with('w') || stem.ends_with("_b");
}

bool suggestsEmbedded(std::string_view name) {
  const std::string stem = stemOf(name);
  for (const std::string_view part : {"hat", "tilde", "emb", "err", "est", "star", "low", "bar"}) {
    if (stem.find(part) != std::string::npos) return true;
  }
  return isAmong(stem, "d e b1 b2 bh b_2 bs");
}

bool isEmptyCell(const Scalar& x) { return x.origin == Scalar::Origin::Blank; }

Value rowOf(Context& context, const Value& X, int i, int length) {
  Value row = blank(context, 1, length, 1);
  std::copy_n(X.entries.begin() + i * X.columns, length, row.entries.begin());
  return row;
}

bool holdsRowSums(const Value& c, const Value& A) {
  for (int i = 0; i < c.size() && c.size() <= A.rows; ++i) {
    double rest = toDouble(c.entries[i].value);
    for (int j = 0; j < A.columns; ++j) rest -= toDouble(A(i, j).value);
    if (std::abs(rest) > 1e-3 && !isEmptyCell(c.entries[i])) return false;
  }
  return c.size() <= A.rows;
}

bool hasStageOrderTwo(const Value& A) {
  std::vector<double> c(A.rows);
  for (int k = 0; k < A.size(); ++k) c[k / A.columns] += toDouble(A.entries[k].value);
  for (int i = 0; i < A.rows; ++i) {
    double rest = c[i] * c[i] / 2;
    for (int j = 0; j < A.columns; ++j) rest -= toDouble(A(i, j).value) * c[j];
    if (std::abs(rest) > 1e-6) return false;
  }
  return true;
}

/// The method of these roles and its apparent order, without a note to the user.
std::optional<std::pair<Method, int>> trial(Context& context, const Roles& roles) {
  const Temporarily silent(context.notes, {});
  std::optional<std::pair<Method, int>> result;
  attempt(context, [&] {
    Input input = assemble(context, roles);
    context.spend(200.0 * static_cast<double>(input.method.G.size()));
    const int order = apparentOrder(input);
    result.emplace(std::move(input.method), order);
  });
  return result;
}

/// One way to complete a Runge-Kutta matrix.
struct Completion {
  Value A;
  /// Empty if the matrix is as it was written.
  std::string how;
};

class Inference {
 public:
  Inference(Context& context, const Names& names, const Group& group) : context_(context), group_(group) {
    for (const auto& [name, binding] : names) {
      if (group.others.contains(name) && !group.letters.contains(name)) continue;
      const bool disputed = binding.dispute && binding.dispute->kind != Fault::Kind::Missing;
      if (!binding.value || disputed) {
        faultyVector_ =
            faultyVector_ || (binding.rank() == 1 && !suggestsEmbedded(name) && letterOf(name) != "c");
        blocked_ =
            blocked_ || (isAmong(letterOf(name), "A B G H b") && !binding.tentative && binding.rank() > 0);
        continue;
      }
      const Value& value = *binding.value;
      const Named named{name, &binding};
      if (value.rank == 0 && !value.isZero() && !entryNamed(name) && diagonals_.size() < kMostDiagonals)
        diagonals_.push_back(named);
      if (value.rank > 0 && value.isVector() && value.size() > 0 && !name.ends_with("[i,j]"))
        vectors_.push_back(named);
      if (binding.rank() == 2 && value.size() > 0 && (value.isSquare() || binding.grows) &&
          value.kind != Value::Kind::Identity &&
          (!binding.placeholder || binding.written || letterOf(name) == "A"))
        matrices_.push_back(named);
    }
  }

  std::optional<Roles> run() {
    if (blocked_ || matrices_.size() > kMostCandidates || vectors_.size() > 2 * kMostCandidates)
      return std::nullopt;
    const std::optional<Named> A = lettered(matrices_, "A a");
    const std::optional<Named> G = lettered(matrices_, "G g Gamma gamma GAMMA H R");
    if (G) {
      implicitDiagonals(*G, A ? A : lettered(matrices_, "alpha"));
    } else if (const std::optional<Named> flat = A ? std::nullopt : lettered(vectors_, "A a")) {
      flatMatrices(*flat);
    } else {
      for (const Named& matrix : A ? std::vector{*A} : matrices_) rungeKutta(matrix, A.has_value());
      if (A) transformedRosenbrock(*A);
      if (!A) peerPermutations();
    }
    return tied_ ? std::nullopt : std::move(best_);
  }

 private:
  std::string_view letterOf(std::string_view name) const {
    const auto found = group_.letters.find(name);
    return found == group_.letters.end() ? "" : found->second;
  }

  std::optional<Named> lettered(const std::vector<Named>& tables, std::string_view letters) const {
    const auto found = std::find_if(tables.begin(), tables.end(),
                                    [&](const Named& x) { return isAmong(letterOf(x.name), letters); });
    return found == tables.end() ? std::nullopt : std::optional(*found);
  }

  /// `bonus` counts the further signs that rank readings of one order.
  void propose(Roles roles, std::string how, int leastOrder, int bonus = 0) {
    const auto result = trial(context_, roles);
    if (!result || result->second < leastOrder) return;
    const auto& [method, order] = *result;
    const int score = 3 * order + bonus;
    if (score == score_ && !(method == *bestMethod_)) tied_ = true;
    if (score <= score_) return;
    roles.inferences.push_back(std::move(how) + ", since that gives a method of order " +
                               (order == 5 ? "5 or more"
                                           : std::to_string(roles.linearlyImplicit ? 2 : order) +
                                                 (roles.linearlyImplicit ? " or more" : "")) +
                               ".");
    best_ = std::move(roles);
    bestMethod_ = method;
    score_ = score;
    tied_ = false;
  }

  Value square(const Named& matrix, int least = 0) {
    const auto [rows, columns] = extentOf(matrix);
    const int s = std::max({rows, columns, least});
    return resized(context_, matrix.value(), s, s);
  }

  static bool lacksDiagonal(const Value& X) { return X.rows > 1 && isEmptyCell(X.entries.back()); }

  static Value withDiagonal(Value X, const Scalar& gamma, int from = 0) {
    for (int k = from; k < X.rows; ++k) {
      if (X(k, k).value.isZero()) X(k, k) = gamma;
    }
    return X;
  }

  std::vector<Completion> completions(const Named& matrix) {
    const Value A = square(matrix);
    std::vector<Completion> all{{A, ""}};
    for (const Named& gamma : lacksDiagonal(A) ? diagonals_ : std::vector<Named>()) {
      const Scalar& x = gamma.value().entries[0];
      const std::string how = std::string(gamma.name) + " was put on the diagonal";
      all.push_back({withDiagonal(A, x), how});
      all.push_back({withDiagonal(A, x, 1), how + " after an explicit first stage"});
      if (!isEmptyCell(A(1, 0))) continue;
      all.push_back({all.back().A, all.back().how + ", and at (2, 1)"});
      all.back().A(1, 0) = x;
    }
    return all;
  }

  /// The vectors that may be the weights of A: b itself, else all that are not its nodes or embedded.
  std::vector<Named> weightsFor(const Named& matrix, const Value& A) const {
    if (const std::optional<Named> b = lettered(vectors_, "b")) return {*b};
    std::vector<Named> found;
    for (const Named& x : vectors_) {
      const bool nodes = holdsRowSums(x.value(), A) && (A.rows > 1 || !suggestsWeights(x.name));
      const bool fits = x.value().size() == A.rows || (x.binding->grows && x.value().size() < A.rows);
      if (x.binding != matrix.binding && fits && !nodes && !suggestsEmbedded(x.name)) found.push_back(x);
    }
    return found;
  }

  void withWeights(const Named& matrix, const Completion& completion, bool named) {
    const Value& A = completion.A;
    if (A.size() == 0) return;
    const std::optional<Named> c = lettered(vectors_, "c nodes");
    const bool fitsNodes = c && holdsRowSums(c->value(), A);
    const int signs = (fitsNodes ? 1 : 0) + (hasStageOrderTwo(A) ? 1 : 0);
    const bool certain =
        completion.how.empty() && (named || (fitsNodes && (matrices_.size() == 1 || A.rows == 1)));
    std::string how = named ? completion.how
                            : std::string(matrix.name) + " was taken for A" +
                                  (completion.how.empty() ? "" : ", " + completion.how);
    const auto joined = [&](const std::string& more) {
      return how + (how.empty() || more.empty() ? "" : ", and ") + more;
    };
    Roles roles;
    roles.family = Family::RungeKutta;
    roles.derive("A", matrix, A);
    bool anyWeights = faultyVector_;
    for (const Named& b : weightsFor(matrix, A)) {
      anyWeights = anyWeights || (letterOf(b.name) != "c" && !isGathered(b.name)) || letterOf(b.name) == "b";
      roles.coefficients["b"] = b;
      const std::string more =
          letterOf(b.name) == "b" ? "" : std::string(b.name) + " was taken for the weights b";
      // That the weights sum to 1 is enough where nothing but their name is in doubt.
      if (!joined(more).empty())
        propose(roles, joined(more), certain && suggestsWeights(b.name) ? 1 : 2, signs);
    }
    if (anyWeights) return;
    const int s = A.rows;
    roles.derive("b", matrix, rowOf(context_, A, s - 1, s));
    if (!A(s - 1, s - 1).value.isZero())
      propose(roles, joined("the last row was taken for the weights b"), 2, signs);
    if (s == 1 || !isEmptyCell(square(matrix)(s - 1, s - 1))) return;
    roles.derive("A", matrix, resized(context_, A, s - 1, s - 1));
    roles.derive("b", matrix, rowOf(context_, A, s - 1, s - 1));
    propose(roles, joined("the last row was taken for the weights b, and for no stage"), 2, signs);
  }

  void rungeKutta(const Named& matrix, bool named) {
    for (const Completion& completion : completions(matrix)) withWeights(matrix, completion, named);
  }

  void flatMatrices(const Named& list) {
    const int s = static_cast<int>(std::lround(std::sqrt(list.value().size())));
    for (const bool byColumns : {false, true}) {
      if (s * s == list.value().size())
        withWeights(list,
                    {reshaped(context_, list.value(), s, s, byColumns),
                     std::string(list.name) + " was read by " + (byColumns ? "columns" : "rows")},
                    true);
    }
  }

  /// A peer method's G, or a Rosenbrock method's Γ, whose diagonal is given once.
  void implicitDiagonals(const Named& G, const std::optional<Named>& A) {
    const std::optional<Named> B = lettered(matrices_, "B b");
    const std::optional<Named> b = lettered(vectors_, "b");
    const std::optional<Named> c = lettered(vectors_, "c");
    const Value open = square(G, B ? extentOf(*B).first : b ? b->value().size() : 0);
    if (hasDiagonal(open) || isAmong(letterOf(G.name), "H R") || (B ? !c : !b || !A)) return;
    for (const Named& gamma : diagonals_) {
      Roles roles;
      roles.derive(B ? "G" : "Gamma", G, withDiagonal(open, gamma.value().entries[0]));
      if (A) roles.coefficients["A"] = *A;
      roles.coefficients[B ? "B" : "b"] = B ? *B : *b;
      if (B) roles.coefficients["c"] = *c;
      if (!B && attempt(context_, [&] { fromRosenbrock(context_, roles); })) continue;
      propose(std::move(roles),
              std::string(gamma.name) + " was put on the diagonal of " + std::string(G.name), B ? 1 : 2);
    }
  }

  /// The form that codes use, as in Hairer and Wanner II, IV.7: Γ⁻¹ = I/γ - C, with aΓ for A and mΓ for b.
  void transformedRosenbrock(const Named& a) {
    const std::optional<Named> C = lettered(matrices_, "C c");
    const std::optional<Named> m = lettered(vectors_, "b m");
    if (!C || !m) return;
    const int s = std::max(square(a).rows, m->value().size());
    for (const Named& gamma : diagonals_) {
      Roles roles;
      const auto fault = attempt(context_, [&] {
        const auto matrix = [&](const Named& named) {
          Value X = square(named, s);
          X.kind = Value::Kind::Matrix;
          return X;
        };
        const Value Gamma = inverted(
            context_,
            operate(context_, Operation::Subtract,
                    scaledIdentity(context_, s, divide(context_, exactly(1), gamma.value().entries[0])),
                    matrix(*C)));
        Value weights = fitted(context_, *m, 1, s, "");
        weights.kind = Value::Kind::Matrix;
        roles.derive("Gamma", *C, Gamma);
        roles.derive("A", a, operate(context_, Operation::MatrixProduct, matrix(a), Gamma));
        roles.derive("b", *m, operate(context_, Operation::MatrixProduct, weights, Gamma));
        fromRosenbrock(context_, roles);
      });
      if (!fault)
        propose(std::move(roles),
                "The tables were read as a Rosenbrock method in transformed form, with " +
                    std::string(gamma.name) + " for γ",
                2);
    }
  }

  /// Two or three matrices and the nodes, in any order.
  void peerPermutations() {
    if (matrices_.size() < 2 || matrices_.size() > 3 || vectors_.size() != 1) return;
    std::vector<std::string> order{"B", "G"};
    if (matrices_.size() == 3) order.insert(order.begin(), "A");
    do {
      Roles roles;
      roles.coefficients["c"] = vectors_[0];
      std::string how;
      for (size_t k = 0; k < order.size(); ++k) {
        roles.coefficients[order[k]] = matrices_[k];
        how += std::string(matrices_[k].name) + (k == 0 ? " was taken for " : " for ") + order[k] + ", ";
      }
      propose(std::move(roles), how + "and " + std::string(vectors_[0].name) + " for the nodes", 2);
    } while (std::next_permutation(order.begin(), order.end()));
  }

  Context& context_;
  const Group& group_;
  std::vector<Named> matrices_;
  std::vector<Named> vectors_;
  std::vector<Named> diagonals_;
  /// A coefficient has no value, or a vector that may be the weights.
  bool blocked_ = false;
  bool faultyVector_ = false;
  std::optional<Roles> best_;
  std::optional<Method> bestMethod_;
  int score_ = -1;
  bool tied_ = false;
};

}  // namespace

std::optional<Roles> inferRoles(Context& context, const Names& names, const Group& group) {
  return Inference(context, names, group).run();
}

std::vector<Roles> embeddedMethods(Context& context, const Names& names, const Group& group,
                                   const Roles& roles) {
  std::vector<Roles> found;
  if (roles.family != Family::RungeKutta) return found;
  const Named& b = *roles.find("b");
  const int s = std::max(extentOf(*roles.find("A")).first, b.value().size());
  for (const auto& [name, binding] : names) {
    const bool fits = binding.value && binding.value->rank > 0 && binding.value->isVector() &&
                      (binding.value->size() == s || (binding.grows && binding.value->size() < s));
    if (!fits || binding.dispute || &binding == b.binding || roles.sources.contains(&binding) ||
        group.others.contains(name) || !(suggestsEmbedded(name) || suggestsWeights(name)) ||
        agree(*binding.value, b.value())) {
      continue;
    }
    Roles embedded = roles;
    embedded.coefficients["b"] = {name, &binding};
    // Most codes store the difference of the two rows, which is no method.
    if (const auto result = trial(context, embedded); result && result->second > 0)
      found.push_back(std::move(embedded));
  }
  return found;
}

}  // namespace peerstab::reader
