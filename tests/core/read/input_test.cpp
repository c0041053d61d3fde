// What the reader hands on besides the numbers: their last places, the roles, and plain definitions.
#include "reading.hpp"

namespace peerstab::testing {
namespace {

/// The decimal exponents of the last places, with - for an exact entry.
std::string exponentsOf(const Matrix& places) {
  std::string text;
  for (Index k = 0; k < places.size(); ++k) {
    const Number& unit = places(k / places.cols(), k % places.cols());
    const std::string power = unit.isZero() ? "e-" : toScientific(unit.rationalPart(), 1);
    text += (k == 0 ? "" : " ") + power.substr(power.find('e') + 1);
  }
  return text;
}

TEST(LastPlaces, SevenSignificantDigitsCountAsRounded) {
  const Input input = readInput(
      "G = [0.123456, 0.1234567, 0.00123456; 1.234567e-3, 1/3, 0.000000000; 12345678.0/7, 1.0000000, "
      "sqrt(2)]\nB = eye(3)");
  EXPECT_EQ(exponentsOf(input.lastPlaces.G), "- -7 - -9 - - - -7 -");
  EXPECT_TRUE(isZero(input.lastPlaces.B) && isZero(input.lastPlaces.A));
  EXPECT_FALSE(input.approximated);
}

TEST(LastPlaces, FollowFactorsAndSums) {
  const Input input =
      readInput("g = 0.4358665215\nG = 100 * [g, 0; 1 - g, 0.5]\nB = [g/1000, g + 0.1234567; 0, 1]");
  EXPECT_EQ(exponentsOf(input.lastPlaces.G), "-8 - -8 -");
  EXPECT_EQ(exponentsOf(input.lastPlaces.B), "-13 -7 - -");
}

TEST(LastPlaces, PassThroughTheInverseEntryByEntry) {
  EXPECT_EQ(exponentsOf(readInput("H = diag(10.000001, 2, 0.10000000001)\nB = eye(3)").lastPlaces.G),
            "-8 - - - - - - - -9");
  EXPECT_EQ(exponentsOf(readInput("H = [1, 0; 1.0000001, 1]\nB = eye(2)").lastPlaces.G), "- - -7 -");
}

TEST(LastPlaces, OfADerivedBAreThoseOfItsRowAndTheNodes) {
  EXPECT_EQ(exponentsOf(readInput("c = [0, 1]\nG = diag(0.33333333, 1/2)").lastPlaces.B), "-8 -8 - -");
  const Input input = readInput("c = [0.1234567, 1]\nG = diag(0.33333333, 1/2)");
  EXPECT_TRUE(input.derivedB);
  EXPECT_EQ(exponentsOf(input.lastPlaces.c), "-7 -");
  EXPECT_EQ(exponentsOf(input.lastPlaces.B), "-7 -7 -7 -7");
}

TEST(LastPlaces, PassThroughTheAdapters) {
  const LastPlaces rungeKutta = readInput("A = [0.33333333]\nb = [0.9999999]").lastPlaces;
  EXPECT_EQ(exponentsOf(rungeKutta.G) + ", " + exponentsOf(rungeKutta.B), "-8 - -7 -, - - - -");
  const LastPlaces general = readInput("A = [1]; U = [1.0000001]; B = [1]; V = [0.99999999]").lastPlaces;
  EXPECT_EQ(exponentsOf(general.G) + ", " + exponentsOf(general.B), "- - - -, - -7 - -8");
  const LastPlaces steps =
      readInput("alpha = [3.3333333, -13, 10]\nbeta = [0, 1.00000001, 6.666666]").lastPlaces;
  EXPECT_EQ(exponentsOf(steps.G) + ", " + exponentsOf(steps.B) + ", " + exponentsOf(steps.A),
            "-7 - - -, - -8 - -, -9 - - -");
}

TEST(LastPlaces, ValuesOutsideTheFieldHaveFortyDigits) {
  const Input input = readInput("G = diag(pi, 2^(1/3), cos(1), exp(1), log(2))\nB = eye(5)");
  const Vector known = columnOf(
      "3.141592653589793238462643383279502884197, 1.259921049894873164767210607278228350570,"
      "0.5403023058681397174009366074429766037323, 2.718281828459045235360287471352662497757,"
      "0.6931471805599453094172321214581765680755");
  EXPECT_TRUE(input.approximated);
  EXPECT_EQ(textOf(input.method.G.diagonal()), textOf(known));
  EXPECT_EQ(exponentsOf(input.lastPlaces.G.diagonal()), "-39 -39 -40 -39 -40");
}

TEST(LastPlaces, LongFractionsAreRoundedOnlyIfThatExplainsADefect) {
  const auto placesWith = [](const std::string& diagonal, const std::string& below) {
    return exponentsOf(readInput("g = " + diagonal + "\nA = [g, 0; " + below + ", g]\nb = [1 - g, g]")
                           .lastPlaces.G.topLeftCorner(2, 2));
  };
  // A convergent of 1 - 1/√2, for which the order is 2.
  EXPECT_EQ(placesWith("38613965/131836323", "1 - g"), "-16 - -16 -16");
  EXPECT_EQ(placesWith("38613965/131836323", "(1/2 - g)/g"), "- - - -");
  EXPECT_EQ(placesWith("38613966/131836323", "1 - g"), "- - - -");
}

TEST(Roles, AreAssignedInEitherSpelling) {
  const std::string text = "A = [5/12, -1/12; 3/4, 1/4]\nα = [3/4, 1/4]\nw = [1/2, 1/2]";
  for (const std::string name : {"α", "alpha"}) {
    EXPECT_EQ(refusalOf(text, {{{name, "b"}}}), "read as " + kRadau);
    EXPECT_TRUE(readInput(text, {{{name, "b"}}}).reading.inferences.empty());
  }
}

TEST(GivenWeights, RoundedOnesMayBeSlightlyAsymmetric) {
  const std::string method = "G = eye(2)\nB = eye(2)\nW = eye(2)\n";
  EXPECT_TRUE(readInput(method + "Z = [2, 0.36601918; 0.3660193, 2]").weights.value().rounded);
  EXPECT_FALSE(readInput(method + "Z = [2, 0.366; 0.366, 2]").weights.value().rounded);
  EXPECT_TRUE(contains(refusalOf(method + "Z = [2, 0.36601918; 0.36901918, 2]"), "4:1 Z must be symmetric"));
}

std::string rolesOf(const Input& input) {
  std::string text;
  for (const Reading::Role& role : input.reading.roles)
    text += role.name + ":" + role.role + "@" + std::to_string(role.line) + " ";
  return text;
}

TEST(Roles, AreListedAndCanBeReassigned) {
  const std::string text = "k = 2\nG = [1]\nB = [2]\nA = [3]\nK = [4]";
  EXPECT_EQ(rolesOf(readInput(text)), "G:G@2 B:B@3 A:A@4 K:@5 ");
  EXPECT_EQ(refusalOf(text, {{{"A", "B"}, {"B", "A"}}}), "read as G 1 | B 3 | A 2");
  const Input input = readInput(text, {{{"K", "G"}, {"A", ""}}});
  EXPECT_EQ(textOf(input.method), "G 4 | B 2 | A 0");
  EXPECT_EQ(rolesOf(input), "G:@2 B:B@3 A:@4 K:G@5 ");
  EXPECT_TRUE(contains(refusalOf(text, {{{"K", "G"}, {"A", "G"}}}), "disagree"));
  EXPECT_TRUE(contains(refusalOf(text, {{{"K", "X"}}}), "not a role"));
  EXPECT_TRUE(contains(refusalOf(text, {{{"Y", "G"}}}), "does not define"));
}

TEST(Roles, ANameThatIsSetAsideNeedsNoValue) {
  EXPECT_EQ(refusalOf("G = 1; B = 1; Z = grid(9)", {{{"Z", ""}}}), "read as G 1 | B 1 | A 0");
  EXPECT_EQ(refusalOf("G = 1; B = 1; a11 = 2", {{{"a[i,j]", ""}}}), "read as G 1 | B 1 | A 0");
}

TEST(Errors, HaveTheirPlaceInCharacters) {
  try {
    readInput("\uFEFFG = [1]\r\nγ = 1; B = [γ + delta]");
    FAIL();
  } catch (const InputError& error) {
    EXPECT_EQ(std::vector({error.line(), error.column(), error.length()}), std::vector({2, 17, 5}));
  }
}

TEST(Definitions, HoldEveryNameWithItsLine) {
  const auto definitions = readDefinitions("c1 = -1\n\nEcheck = [0, 1.8287466; 0, 0]");
  ASSERT_EQ(definitions.size(), 2U);
  EXPECT_EQ(textOf(definitions.at("c1").value), "-1");
  EXPECT_EQ(definitions.at("Echeck").line, 3);
  EXPECT_EQ(exponentsOf(definitions.at("Echeck").lastPlaces), "- -7 - -");
  EXPECT_THROW(readDefinitions("x = y"), InputError);
}

}  // namespace
}  // namespace peerstab::testing
