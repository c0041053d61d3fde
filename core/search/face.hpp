// The kernels that all valid weights share. Until they are split off, the semidefinite program has no
// interior.
#pragma once

#include <string>

#include "../method/principal.hpp"
#include "../verify/test_matrix.hpp"

namespace peerstab::search {

/// Independent columns with Sᵀ𝕄·ofTest = 0 and W·ofW = 0. Those of `ofTest` lie in the span of S, the basis
/// of `space`.
struct Face {
  Matrix ofTest;
  Matrix ofW;
  StepSpace space;
};

class ForcedKernels {
 public:
  explicit ForcedKernels(Method method, Domain domain = Domain::Whole);

  /// Why no weights of any depth exist, as a clause; empty if no such reason was met.
  const std::string& obstacle() const { return obstacle_; }

  /// Nothing if the kernels of this depth rule out Z ≻ 0.
  std::optional<Face> at(int depth) const;

  /// A choice, and not forced: at depth 1, W measures only what the next step uses, such as the output of a
  /// Runge-Kutta method. Such weights are the shortest. Nothing if at(1) has that already.
  std::optional<Face> withoutForgottenValues() const;

 private:
  /// The principal eigenvalue of `method`, times `sign`, is an eigenvalue of ours near z = 0 or infinity.
  struct Branch {
    Method method;
    int sign = 1;
    std::optional<Contact> contact;
  };
  /// Steps Y_m = basis · step^m · y that solve the test equation at z = 0 or infinity and keep their size.
  struct Modes {
    Matrix basis;
    Matrix step;
  };

  void addBranches(const Method& method);
  /// False if one of them has a Jordan block.
  bool addModes(const Matrix& E, const Matrix& F);
  void addInfinityOfSingularG();

  Method method_;
  Domain domain_;
  bool regular_ = false;
  std::string obstacle_;
  std::vector<Branch> branches_;
  std::vector<Modes> modes_;
};

}  // namespace peerstab::search
