// The user's weights, in whichever forms they are given.
#include <algorithm>

#include "../../exact/linear.hpp"
#include "../../method/forms.hpp"
#include "../../method/nodes.hpp"
#include "assemble.hpp"

namespace peerstab::reader {
namespace {

struct Weight {
  std::string role;
  Form form = Form::Original;
  Place place;
  Matrix typed;
  /// The logarithm of the coarsest last place, relative to the largest entry.
  double precision = kExact;
};

void makeSymmetric(Context& context, Value& X, const std::string& role, double coarsest) {
  const auto isEmpty = [&](int i, int j) { return X(i, j).origin == Scalar::Origin::Blank; };
  bool upperEmpty = true;
  bool lowerEmpty = true;
  for (int i = 0; i < X.rows; ++i) {
    for (int j = 0; j < i; ++j) {
      lowerEmpty = lowerEmpty && isEmpty(i, j);
      upperEmpty = upperEmpty && isEmpty(j, i);
    }
  }
  if (upperEmpty != lowerEmpty) context.note("The empty triangle of " + role + " was filled in by symmetry.");
  for (int i = 0; i < X.rows; ++i) {
    for (int j = 0; j < i; ++j) {
      if (lowerEmpty) X(i, j) = X(j, i);
      if (upperEmpty) X(j, i) = X(i, j);
      if (X(i, j).value == X(j, i).value || magnitude(X(i, j).value - X(j, i).value) <= coarsest + 3)
        continue;
      const auto entry = [](int row, int column) {
        return "(" + std::to_string(row + 1) + ", " + std::to_string(column + 1) + ")";
      };
      context.fail(role + " must be symmetric, but its entries " + entry(j, i) + " and " + entry(i, j) +
                   " differ.");
    }
  }
}

Weight readWeight(Context& context, const Named& named, const std::string& role, Form form, int s,
                  Input& input) {
  const auto [rows, columns] = extentOf(named);
  const int size = form == Form::Original ? std::max(1, (std::max(rows, columns) + s - 1) / s) * s : s;
  const std::string stages = "the method has " + std::to_string(s) + (s == 1 ? " stage" : " stages");
  Value X = fitted(
      context, named, size, size,
      stages + (form == Form::Original ? ", and the size of the weights must be a multiple of that" : ""));
  double coarsest = kExact;
  for (const Scalar& entry : X.entries) {
    coarsest = std::max(coarsest, entry.place);
    input.approximated = input.approximated || entry.approximated;
  }
  makeSymmetric(context, X, role, coarsest);
  Weight weight{role, form, named.place(), numbersOf(X)};
  if (coarsest != kExact) weight.precision = coarsest - std::max(magnitude(maxNorm(weight.typed)), coarsest);
  input.coefficients.push_back(coefficientOf(context, role, X));
  return weight;
}

/// Why the weight cannot be taken to the original form; empty if it can.
std::string obstacle(Context& context, const Weight& weight, const Method& method) {
  if (weight.form == Form::Original) return "";
  if (!method.c || !areDistinct(*method.c)) return "needs distinct nodes c";
  context.here = weight.place;
  const double height = heightOf(context, *method.c) + heightOf(context, method.G) +
                        heightOf(context, weight.typed) / static_cast<double>(method.stages());
  context.spend(eliminationWork(context, method.stages(), height,
                                isRational(*method.c) && isRational(method.G) && isRational(weight.typed)));
  return weight.role[0] == 'Z' && rank(method.G) < method.stages() ? "needs a regular G" : "";
}

Matrix inOriginalForm(const Weight& weight, Method method) {
  if (weight.form == Form::Original) return weight.typed;
  const Matrix zero = zeros(method.stages(), method.stages());
  if (weight.role[0] == 'Z') return fromForm(method, {weight.typed, zero}, weight.form).Z;
  method.G = identity(method.stages());
  return fromForm(method, {zero, weight.typed}, weight.form).W;
}

/// A form that cannot be converted is an error, unless the weight is also given in another.
void setAside(Context& context, const Weight& weight, const std::optional<Weight>& other,
              const std::string& need) {
  if (!other)
    failAt(weight.place, "A weight in the form " + weight.role + " " + need + ". Give " + weight.role[0] +
                             " itself otherwise.");
  context.note(weight.role + " was not compared with " + other->role + ", since that " + need + ".");
}

/// The weight Z or W, from the first of its forms; the others must agree with that.
std::optional<Weight> chooseWeight(Context& context, const Roles& roles, const std::string& letter,
                                   Input& input) {
  const bool roundedMethod = !isZero(input.lastPlaces.G) || !isZero(input.lastPlaces.c);
  std::optional<Weight> chosen;
  for (const Form form : {Form::Original, Form::Transformed, Form::Nordsieck}) {
    const std::string role = letter + (form == Form::Original      ? ""
                                       : form == Form::Transformed ? "hat"
                                                                   : "tilde");
    const Named* named = roles.find(role);
    if (named == nullptr) continue;
    Weight weight = readWeight(context, *named, role, form, static_cast<int>(input.method.stages()), input);
    if (const std::string need = obstacle(context, weight, input.method); !need.empty()) {
      setAside(context, weight, chosen, need);
      continue;
    }
    weight.typed = inOriginalForm(weight, input.method);
    if (!chosen) {
      chosen = std::move(weight);
      continue;
    }
    // The change of form amplifies rounding, so only a clear difference counts.
    const bool rounded = roundedMethod || weight.precision != kExact || chosen->precision != kExact;
    const double allowed = rounded ? std::max({weight.precision + 4, chosen->precision + 4, -5.0}) +
                                         magnitude(maxNorm(weight.typed))
                                   : kExact;
    if (weight.typed.rows() != chosen->typed.rows() ||
        magnitude(maxNorm(weight.typed - chosen->typed)) > allowed) {
      failAt(weight.place, "The weights disagree: " + role + " is not another form of the " + chosen->role +
                               " on " + context.lineName(chosen->place) + ". Keep one of them.");
    }
  }
  return chosen;
}

}  // namespace

void addWeights(Context& context, const Roles& roles, Input& input) {
  std::optional<Weight> Z = chooseWeight(context, roles, "Z", input);
  std::optional<Weight> W = chooseWeight(context, roles, "W", input);
  if (!Z && !W) return;
  if (!Z || !W) {
    const Weight& given = Z ? *Z : *W;
    failAt(given.place, given.role + " is given, but " + (Z ? "W" : "Z") + given.role.substr(1) +
                            " is missing. Give both weights, or neither to have them searched for.");
  }
  if (Z->typed.rows() != W->typed.rows()) failAt(W->place, "The two weights must have the same size.");
  input.weights = {Z->form == W->form ? Z->form : Form::Original,
                   {std::move(Z->typed), std::move(W->typed)},
                   Z->precision != kExact || W->precision != kExact};
}

}  // namespace peerstab::reader
