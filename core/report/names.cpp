#include "names.hpp"

namespace peerstab {
namespace {

/// `words` follows the order of the enumerators.
template <class Enumeration>
std::string_view wordFor(Enumeration value, std::initializer_list<std::string_view> words) {
  return words.begin()[static_cast<size_t>(value)];
}

}  // namespace

std::string_view nameOf(Verdict verdict) {
  return wordFor(verdict, {"a-stable", "a-stable-within-rounding", "not-a-stable", "undecided"});
}

std::string_view nameOf(Family family) {
  return wordFor(family, {"peer", "runge-kutta", "general-linear", "multistep"});
}

std::string_view nameOf(Shape shape) {
  return wordFor(shape, {"explicit", "parallel", "singly-implicit", "diagonally-implicit", "full"});
}

std::string_view nameOf(Form form) { return wordFor(form, {"original", "transformed", "nordsieck"}); }

std::string_view nameOf(Rejection::Condition condition) {
  return wordFor(condition,
                 {"size", "symmetry", "z-definite", "w-semidefinite", "test-matrix", "side-condition"});
}

std::string_view nameOf(CertificateSource source) {
  return wordFor(source, {"given", "repaired", "search", "report"});
}

}  // namespace peerstab
