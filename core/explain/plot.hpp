// Data for illustrations, in floating point. Nothing here enters a proof.
#pragma once

#include <string>
#include <variant>

#include "../scan/scan.hpp"

namespace peerstab {

/// Larger values, and those at a pole, are given as this one.
inline constexpr double plotCeiling = 1e6;

struct PlotWindow {
  double left = 0;
  double right = 0;
  double bottom = 0;
  double top = 0;
};

using Curve = std::vector<ComplexDouble>;

/// The zeros of det(I - zG), each once.
std::vector<ComplexDouble> distinctPoles(const StabilityPolynomial& p);

/// A window of the given width over height, symmetric about the real axis. It shows the root locus, a part of
/// the left half-plane, and those `landmarks` that would not dwarf them.
PlotWindow defaultWindow(const Scan& scan, std::span<const ComplexDouble> landmarks, double aspect);

/// The spectral radius on a grid that includes the window's edges, row by row from the top left.
std::vector<double> radiusGrid(Scan& scan, const PlotWindow& window, int columns, int rows);

/// The points z with an eigenvalue on the unit circle, joined to curves that look smooth in this window.
std::vector<Curve> rootLocus(const Scan& scan, const PlotWindow& window);

/// An excess of smaller modulus is given as 0.
inline constexpr double axisResolution = 1e-60;

struct AxisSample {
  double y = 0;
  /// The spectral radius of M(iy) minus 1, to three digits or more however small it is.
  double excess = 0;
};

/// Samples by increasing y > 0: on a logarithmic grid, at its local maxima, and at the moduli of `include`.
std::vector<AxisSample> axisProfile(const StabilityPolynomial& p, std::span<const Rational> include);

struct NumericalRange {
  /// A convex polygon, anticlockwise.
  Curve boundary;
  /// A point of largest modulus, which is the numerical radius.
  ComplexDouble farthest;
};

/// The set of all x*GᵀZBx / x*Qx with Q = (GᵀZ + ZG)/2, or the reason why the paper does not define it.
std::variant<NumericalRange, std::string> numericalRange(const Method& method, const Matrix& Z);

}  // namespace peerstab
