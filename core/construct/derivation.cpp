#include "derivation.hpp"

#include "../exact/linear.hpp"
#include "../exact/semidefinite.hpp"
#include "inexact.hpp"

namespace peerstab::construct {

Derivation::Step& Derivation::current() {
  if (steps_.empty()) begin("Parameters");
  return steps_.back();
}

void Derivation::begin(std::string title) {
  checkpoint();
  steps_.push_back({std::move(title), {}, {}});
}

void Derivation::show(std::string name, Matrix value) {
  current().items.push_back({std::move(name), std::move(value), digits_});
}

void Derivation::show(std::string name, const Number& value) {
  show(std::move(name), Matrix(vectorOf({value})));
}

void Derivation::note(std::string sentence) { current().notes.push_back(std::move(sentence)); }

void Derivation::report(const std::string& sentence) const {
  if (progress) progress(sentence);
}

void Derivation::approximate(int digits, const std::string& reason) {
  if (digits_ == 0) approximation_ += (approximation_.empty() ? "" : " ") + reason;
  digits_ = digits;
}

void Derivation::refuse(const std::string& condition) const {
  throw Inadmissible(steps_.empty() ? condition : steps_.back().title + ": " + condition);
}

void Derivation::reach(const Vector& c, const Matrix& G) const {
  if (seeksOnlyMethod) throw MethodReached({"c", c, digits_}, {"G", G, digits_});
}

const Derivation::Item& Derivation::item(const std::string& name) const {
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    for (const Item& candidate : step->items) {
      if (candidate.name == name) return candidate;
    }
  }
  throw std::out_of_range("no step shows " + name);
}

std::string placeText(Index row, Index column) {
  return "(" + std::to_string(row + 1) + ", " + std::to_string(column + 1) + ")";
}

void requireSize(const Matrix& X, Index s, const std::string& name, const Derivation& steps) {
  if (X.rows() == s && X.cols() == s) return;
  steps.refuse(name + " must be " + std::to_string(s) + " by " + std::to_string(s) + ", but is " +
               std::to_string(X.rows()) + " by " + std::to_string(X.cols()));
}

void requireSymmetric(const Matrix& X, const std::string& name, const Derivation& steps) {
  requireSize(X, X.rows(), name, steps);
  for (Index j = 0; j < X.cols(); ++j) {
    for (Index i = 0; i < j; ++i) {
      if (X(i, j) == X(j, i)) continue;
      steps.refuse(name + " is not symmetric: its entries " + placeText(i, j) + " and " + placeText(j, i) +
                   " differ");
    }
  }
}

void requireDefinite(const Matrix& X, const std::string& name, const Derivation& steps) {
  requireSymmetric(X, name, steps);
  if (steps.seeksOnlyMethod || isPositiveDefinite(X)) return;
  for (Index n = 1; n <= X.rows(); ++n) {
    const Number minor = determinant(X.topLeftCorner(n, n));
    if (minor.sign() > 0) continue;
    steps.refuse(name + " is not positive definite: its leading minor of size " + std::to_string(n) + " is " +
                 briefText(minor));
  }
}

void requireSemidefinite(const Matrix& X, const std::string& name, const Derivation& steps) {
  requireSymmetric(X, name, steps);
  if (steps.seeksOnlyMethod) return;
  const auto verdict = classify(X);
  if (const auto* refutation = std::get_if<Indefinite>(&verdict)) {
    steps.refuse(name + " is not positive semidefinite: its quadratic form is " +
                 briefText(refutation->value) + " at " + briefText(refutation->x));
  }
}

void requireDistinct(const Vector& c, const Derivation& steps) {
  if (c.size() == 0) steps.refuse("there must be at least one node");
  for (Index j = 0; j < c.size(); ++j) {
    for (Index i = 0; i < j; ++i) {
      if (c(i) != c(j)) continue;
      steps.refuse("the nodes must be distinct, but nodes " + std::to_string(i + 1) + " and " +
                   std::to_string(j + 1) + " are both " + briefText(c(i)));
    }
  }
}

}  // namespace peerstab::construct
