// The record of a construction: its steps, their matrices, and the condition at which it stopped.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "../exact/matrix.hpp"

namespace peerstab::construct {

/// The parameters of a construction miss one of its conditions. The message names the step and the condition.
class Inadmissible : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Every construction writes into one of these. After Inadmissible it holds the steps up to the failure.
class Derivation {
 public:
  struct Item {
    /// A name in the input format, such as "Echeck" for Ě or "Eprime" for E′.
    std::string name;
    Matrix value;
    /// How many significant digits are worth showing; 0 for an exact value.
    int digits = 0;
  };
  struct Step {
    std::string title;
    std::vector<Item> items;
    std::vector<std::string> notes;
  };

  /// Called with a short sentence while a slow step runs.
  std::function<void(const std::string&)> progress;

  /// For a member of a family that was refused: the weights may be indefinite, and the steps end at the
  /// method.
  bool seeksOnlyMethod = false;

  void begin(std::string title);
  void show(std::string name, Matrix value);
  void show(std::string name, const Number& value);
  void note(std::string sentence);
  void report(const std::string& sentence) const;

  /// What is shown from here on is approximate, for this reason. With no digits, only the reason is recorded.
  void approximate(int digits, const std::string& reason);
  /// What is shown from here on is exact again. The reason stays on record.
  void resumeExactly() { digits_ = 0; }

  /// Throws Inadmissible.
  [[noreturn]] void refuse(const std::string& condition) const;
  /// The method is known, and its proof is still to come. Throws MethodReached if no more is sought.
  void reach(const Vector& c, const Matrix& G) const;

  const std::vector<Step>& steps() const { return steps_; }
  /// Empty if every step was exact.
  const std::string& approximation() const { return approximation_; }
  /// The latest item of this name. Throws std::out_of_range if there is none.
  const Item& item(const std::string& name) const;
  const Matrix& operator[](const std::string& name) const { return item(name).value; }

 private:
  Step& current();

  std::vector<Step> steps_;
  std::string approximation_;
  int digits_ = 0;
};

struct MethodReached : std::exception {
  MethodReached(Derivation::Item nodes, Derivation::Item implicit)
      : c(std::move(nodes)), G(std::move(implicit)) {}

  Derivation::Item c;
  Derivation::Item G;
};

/// These refuse with the name of the matrix and the place at which it fails.
void requireSize(const Matrix& X, Index s, const std::string& name, const Derivation& steps);
void requireSymmetric(const Matrix& X, const std::string& name, const Derivation& steps);
void requireDefinite(const Matrix& X, const std::string& name, const Derivation& steps);
void requireSemidefinite(const Matrix& X, const std::string& name, const Derivation& steps);
void requireDistinct(const Vector& c, const Derivation& steps);

/// "(2, 3)" for the entry X(1, 2).
std::string placeText(Index row, Index column);

}  // namespace peerstab::construct
