// A method as a user gave it: the numbers, how precisely they were written, and how the text was read.
#pragma once

#include <string>

#include "step_matrix.hpp"
#include "weights.hpp"

namespace peerstab {

enum class Family { Peer, RungeKutta, GeneralLinear, Multistep };

/// A fraction with a larger denominator may stand in for an irrational number.
constexpr long kLongDenominator = 10'000'000;

/// How one entry was written.
struct Written {
  /// One unit in the last place; zero for a number that shows no sign of rounding.
  Rational unit;
  /// With 4 to 6 digits, it has such a unit and still counts as exact.
  bool isShort = false;
  /// Where the text spells it, or a multiple of it; line 0 if nowhere. Columns count code points from 1.
  int line = 0;
  int column = 0;
  int length = 0;
  std::string text = {};
  double valueOfText = 0;
};

/// One matrix or column vector under its name in the input format, such as "H", "b" or "alpha".
struct Coefficient {
  std::string name;
  Matrix value;
  /// Row by row; empty if all entries are exact and have no place in a text.
  std::vector<Written> written = {};
  /// The entries as functions of a free parameter; empty if there is none.
  FunctionMatrix functions = {};

  bool isWeight() const { return name.starts_with('Z') || name.starts_with('W'); }
  const Written& writtenAt(Index row, Index column) const;
};

/// For each entry of a Method, one unit in its last place; zero for an entry that counts as exact.
/// `c` is empty without nodes.
struct LastPlaces {
  Vector c;
  Matrix G;
  Matrix B;
  Matrix A;
};

struct GivenWeights {
  Form form = Form::Original;
  /// In the original form. Symmetric, unless they are rounded and were typed slightly asymmetric.
  Weights weights;
  bool rounded = false;
};

/// Every choice the reader made, so that none is silent.
struct Reading {
  struct Role {
    /// The name in the user's text, and the coefficient it was taken for ("" if for none).
    std::string name;
    std::string role;
    int line = 0;
  };
  struct Skipped {
    int line = 0;
    std::string text;
  };

  std::string notation;
  std::vector<Role> roles;
  std::vector<std::string> notes;
  std::vector<Skipped> skipped;
  /// What the text calls the method, and the lines that hold it.
  std::string name;
  int firstLine = 1;
  int lastLine = 1;
  /// The other methods of the same text.
  std::vector<std::string> others;
  /// How the method that is judged follows from what is written, such as "the implicit part of ...".
  std::vector<std::string> caveats;
  /// What was taken from the evidence of the order conditions, and not from the text.
  std::vector<std::string> inferences;
  /// The tables of the method's size that took no part.
  std::vector<std::string> unusedTables;
  /// The name of a step ratio that the coefficients depend on, and that was taken as 1.
  std::string stepRatio;
};

struct Input {
  Family family = Family::Peer;
  /// The family's own coefficients as typed, weights included.
  std::vector<Coefficient> coefficients;
  /// The nodes of a Runge-Kutta table. They play no part in the method, but can reveal a typo.
  std::optional<Coefficient> statedNodes;
  /// The same method in peer form.
  Method method;
  /// B was not typed: it follows from the nodes.
  bool derivedB = false;
  LastPlaces lastPlaces;
  /// Some entry lies outside the exact field, and `method` holds its first 40 digits.
  bool approximated = false;
  /// A Rosenbrock method, which shares only its stability with the Runge-Kutta method here.
  bool linearlyImplicit = false;
  std::optional<GivenWeights> weights;
  /// With a `reading.stepRatio`, once it is asked for: B(σ), or why there is none.
  std::optional<StepMatrix> stepMatrix;
  std::string stepMatrixFault;
  Reading reading;
};

/// One unit in the last place of the coarsest rounded entry; zero if none is rounded.
Rational coarsestLastPlace(const Input& input);

/// The same for the decimals of 4 to 6 digits, which count as exact.
Rational coarsestShortPlace(const Input& input);

/// In its family's own terms: the stages of a Runge-Kutta or general linear method, or the steps.
Index stagesOf(const Input& input);

}  // namespace peerstab
