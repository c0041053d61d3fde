#include "names.hpp"

namespace peerstab {

std::string_view nameOf(Verdict verdict) {
  switch (verdict) {
    case Verdict::AStable:
      return "a-stable";
    case Verdict::AStableWithinRounding:
      return "a-stable-within-rounding";
    case Verdict::NotAStable:
      return "not-a-stable";
    case Verdict::Undecided:
      return "undecided";
  }
  return {};
}

std::string_view nameOf(Family family) {
  switch (family) {
    case Family::Peer:
      return "peer";
    case Family::RungeKutta:
      return "runge-kutta";
    case Family::GeneralLinear:
      return "general-linear";
    case Family::Multistep:
      return "multistep";
  }
  return {};
}

std::string_view nameOf(Shape shape) {
  switch (shape) {
    case Shape::Explicit:
      return "explicit";
    case Shape::Parallel:
      return "parallel";
    case Shape::SinglyImplicit:
      return "singly-implicit";
    case Shape::DiagonallyImplicit:
      return "diagonally-implicit";
    case Shape::Full:
      return "full";
  }
  return {};
}

std::string_view nameOf(Form form) {
  switch (form) {
    case Form::Original:
      return "original";
    case Form::Transformed:
      return "transformed";
    case Form::Nordsieck:
      return "nordsieck";
  }
  return {};
}

std::string_view nameOf(Rejection::Condition condition) {
  switch (condition) {
    case Rejection::Condition::Size:
      return "size";
    case Rejection::Condition::Symmetry:
      return "symmetry";
    case Rejection::Condition::ZDefinite:
      return "z-definite";
    case Rejection::Condition::WSemidefinite:
      return "w-semidefinite";
    case Rejection::Condition::TestMatrix:
      return "test-matrix";
    case Rejection::Condition::SideCondition:
      return "side-condition";
  }
  return {};
}

std::string_view nameOf(CertificateSource source) {
  switch (source) {
    case CertificateSource::Given:
      return "given";
    case CertificateSource::Repaired:
      return "repaired";
    case CertificateSource::Search:
      return "search";
    case CertificateSource::Report:
      return "report";
  }
  return {};
}

}  // namespace peerstab
