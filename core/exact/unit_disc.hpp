// Where the roots of a polynomial lie relative to the unit circle: the Schur-Cohn test.
#pragma once

#include "polynomial.hpp"

namespace peerstab {

enum class RootLocation {
  /// Every root has modulus below 1.
  Inside,
  /// The largest modulus is exactly 1.
  OnCircle,
  /// Some root has modulus above 1.
  Outside
};

/// For the polynomial re + i·im, which must not be zero.
RootLocation locateRoots(const Polynomial& re, const Polynomial& im = {});

/// The same answer by the plain recursion alone, without the shortcut through integer intervals.
RootLocation locateRootsPlainly(const Polynomial& re, const Polynomial& im = {});

}  // namespace peerstab
