#include "kinds.hpp"

#include "../../exact/linear.hpp"
#include "../../method/nodes.hpp"
#include "../../restore/restore.hpp"
#include "../general.hpp"
#include "../kernel.hpp"
#include "../nearby.hpp"
#include "../newton_basis.hpp"
#include "../parallel.hpp"
#include "../spectrum.hpp"
#include "../triangular.hpp"

namespace peerstab::api::kinds {
namespace {

using namespace peerstab::construct;
using Given = ConstructParameters;
using Outcome = ConstructOutcome;

/// The search for a family member's weights, which a slider waits for.
constexpr double memberSearchSeconds = 20;

Outcome certified(const Construction& result) { return {result.method, result.certificate, {}, {}, {}}; }
Outcome items(std::vector<std::string> names) { return {{}, {}, std::move(names), {}, {}}; }

Polynomial seriesOf(const Vector& q) {
  return Polynomial(std::vector<Number>(q.data(), q.data() + q.size()));
}

/// NAMEtilde, or NAMEhat brought into Nordsieck form.
std::optional<Matrix> nordsieckForm(const Given& given, const std::string& name, const Vector& c) {
  const std::string chosen = given.either(name + "tilde", name + "hat");
  if (chosen.empty()) return std::nullopt;
  const Matrix X = given.square(chosen, c.size());
  return chosen == name + "hat" ? congruence(X, vandermonde(c)) : X;
}

Vector distinctNodes(const Given& given, const Derivation& steps) {
  Vector c = given.nodes();
  requireDistinct(c, steps);
  return c;
}

Outcome general(const Given& given, Derivation& steps) {
  given.refuseStrayMatrices();
  const Vector c = distinctNodes(given, steps);
  if (given.has("What")) requireDefinite(given.square("What", c.size()), "What", steps);
  return certified(generalMethod(c, nordsieckForm(given, "W", c).value_or(identity(c.size())), steps));
}

Outcome parametrised(const Given& given, Derivation& steps) {
  given.refuseStrayMatrices();
  const Vector c = distinctNodes(given, steps);
  const Index s = c.size();
  const Matrix E = nordsieckDifferentiation(s);
  const Matrix none = zeros(s, s);
  Parametrisation chosen{
      nordsieckForm(given, "W0", c).value_or(identity(s)), nordsieckForm(given, "K", c).value_or(none),
      nordsieckForm(given, "N", c).value_or(none), nordsieckForm(given, "M12", c).value_or(none)};
  if (given.has("kappa")) {
    const Vector kappa = given.list("kappa");
    const std::vector<Matrix> kernel = lyapunovKernel(E);
    if (kappa.size() != std::ssize(kernel)) {
      steps.refuse("kappa must have " + std::to_string(kernel.size()) +
                   " entries, one for each basis matrix");
    }
    for (Index j = 0; j < kappa.size(); ++j) chosen.K += kappa(j) * kernel[j];
  }
  if (const std::optional<Matrix> M11 = nordsieckForm(given, "M11", c)) {
    if (!isZero(chosen.N)) steps.refuse("give the slack as N or as M11, not both");
    requireSemidefinite(*M11, "M11", steps);
    const std::optional<Matrix> N = steinPreimage(E, *M11);
    if (!N) {
      steps.refuse("M11 is not P_E(N) for any N: in Nordsieck form, its first " +
                   std::to_string(kernelDimension(s)) + " rows must vanish");
    }
    chosen.N = withDiagonal(E, *N, zeros(kernelDimension(s), 1)).value();
  }
  return certified(parametrisedMethod(c, chosen, steps));
}

/// E at the nodes if there are any, else Ẽ.
Matrix differentiationFor(const Given& given, std::optional<Index> stages, const Derivation& steps) {
  const Vector c = given.nodes(stages);
  requireDistinct(c, steps);
  return given.has("c") ? differentiation(c) : nordsieckDifferentiation(c.size());
}

Outcome kernel(const Given& given, Derivation& steps) {
  steps.begin("The kernel of L_E");
  std::vector<std::string> names;
  for (const Matrix& K : lyapunovKernel(differentiationFor(given, std::nullopt, steps))) {
    names.push_back("K" + std::to_string(names.size() + 1));
    steps.show(names.back(), K);
  }
  return items(names);
}

Outcome preimage(const Given& given, Derivation& steps) {
  const Matrix U = given.square("M11");
  const std::optional<Vector> diagonal =
      given.has("Xdiagonal") ? std::optional(given.list("Xdiagonal")) : std::nullopt;
  const bool seeded = given.either("c", "Echeck") == "Echeck";
  const Matrix E = seeded ? given.square("Echeck") : differentiationFor(given, U.rows(), steps);
  if (!given.has("c")) {
    fromSlack(E, U, diagonal.value_or(zeros(kernelDimension(E.rows()), 1)), steps);
    return items({"X"});
  }
  steps.begin("A pre-image under P_E");
  if (diagonal) steps.refuse("Xdiagonal needs a triangular E, so leave it out or the nodes");
  requireSize(U, E.rows(), "M11", steps);
  requireSymmetric(U, "M11", steps);
  const std::optional<Matrix> X = steinPreimage(E, U);
  if (!X) steps.refuse("M11 is not P_E(X) for any symmetric X");
  steps.show("X", *X);
  return items({"X"});
}

/// The method in the text, with its own weights if they pass, or else with weights from the search.
Construction certifiedInput(const Given& given, int maxDepth, Derivation& steps) {
  if (given.text().empty()) throw requestError("the method is missing: give it as input text");
  const Input input = readInput(given.text());
  std::optional<Weights> start;
  if (input.weights) {
    auto verdict = verify(input.method, input.weights->weights);
    const auto* certificate = std::get_if<Certificate>(&verdict);
    if (certificate != nullptr && certificate->depth() <= maxDepth) return {input.method, *certificate};
    if (certificate == nullptr) start = input.weights->weights;
    steps.note(start ? "The weights given fail the exact check, so others are sought."
                     : "The weights given are too deep, so others are sought.");
  }
  const std::optional<Restoration> restored = restore(input, std::nullopt);
  if (!restored) return certifyBySearch(input.method, start, maxDepth, steps);
  steps.approximate(0, "The method is rounded, so an exact one nearby takes its place.");
  for (const std::string& sentence : restored->steps) steps.note(sentence);
  return certifyBySearch(restored->method, start, maxDepth, steps);
}

Outcome transform(const Given& given, Derivation& steps) {
  const Polynomial q = seriesOf(given.list("q"));
  return certified(transformed(certifiedInput(given, 3, steps), q, steps));
}

Outcome encoded(const Given& given, Derivation& steps) {
  const Construction input = certifiedInput(given, 1, steps);
  const Encoding encoding = encode(input, steps);
  const Vector& c = input.method.c.value();
  steps.resumeExactly();
  steps.begin("The rest of the way back");
  std::vector<std::string> names{"Echeck", "X"};
  if (!isZero(encoding.form.M12)) names.emplace_back("M12");
  if (isLowerTriangular(input.method.G)) {
    steps.show("c1", c(0));
    steps.show("cs", c(c.size() - 1));
    steps.show("eigenvalues", inverse(input.method.G).diagonal());
    names.insert(names.end(), {"c1", "cs", "eigenvalues"});
  }
  steps.show("c", c);
  steps.show("q", vectorOf(encoding.q.coefficients()));
  names.insert(names.end(), {"c", "q"});
  return items(names);
}

CompactForm compactForm(const Given& given, Derivation& steps) {
  const Matrix E = given.square("Echeck");
  const Index s = E.rows();
  CompactForm form{E, zeros(s, s), given.has("M12") ? given.square("M12", s) : zeros(s, s),
                   given.tolerance({"Echeck", "X", "M11", "Xdiagonal", "M12"})};
  given.either("X", "M11");
  if (given.either("X", "Xdiagonal") == "X") {
    form.X = given.square("X", s);
  } else if (given.has("M11") || given.has("Xdiagonal")) {
    if (form.tolerance > 0)
      steps.approximate(12, "The input is rounded; the result is an exact method nearby.");
    form.X =
        fromSlack(E, given.has("M11") ? given.square("M11") : zeros(s, s), given.list("Xdiagonal"), steps);
  } else {
    given.refuseStrayMatrices();
    steps.note("X is not given, so it is zero.");
  }
  return form;
}

Outcome zFree(const Given& given, Derivation& steps) {
  const CompactForm form = compactForm(given, steps);
  const Polynomial q = given.has("q") ? seriesOf(given.list("q")) : Polynomial({1});
  return certified(fromZFree(form, given.nodes(form.E.rows()), q, steps));
}

DecodeOptions endNodes(const Given& given) {
  DecodeOptions options;
  options.firstNode = given.number("c1", options.firstNode);
  options.lastNode = given.number("cs", options.lastNode);
  return options;
}

Outcome decoded(const Given& given, Derivation& steps) {
  const CompactForm form = compactForm(given, steps);
  DecodeOptions options = endNodes(given);
  if (given.has("eigenvalues")) options.eigenvalues = given.list("eigenvalues");
  return certified(decode(form, options, steps));
}

Outcome factors(const Given& given, Derivation& steps) {
  steps.begin("The LU factors of V");
  const Vector c = distinctNodes(given, steps);
  const VandermondeFactors V = vandermondeFactors(c);
  steps.show("V", vandermonde(c));
  steps.show("LV", V.L);
  steps.show("UV", V.U);
  steps.show("LVinverse", V.inverseL);
  steps.show("UVinverse", V.inverseU);
  steps.show("Eprime", newtonDifferentiation(c));
  return items({"V", "LV", "UV", "LVinverse", "UVinverse", "Eprime"});
}

Outcome sylvester(const Given& given, Derivation& steps) {
  steps.begin("Sylvester's test");
  const SylvesterTest test = sylvesterTest(given.square("H"));
  steps.show("Hankel", test.hankel);
  steps.show("distinct", Number(test.distinct));
  steps.show("real", Number(test.allReal ? 1 : 0));
  steps.note(test.allReal ? "The Hankel matrix is semidefinite, so all eigenvalues are real."
                          : "The Hankel matrix is indefinite, so some eigenvalues are not real.");
  return items({"Hankel", "distinct", "real"});
}

Outcome triangular(const Given& given, Derivation& steps) {
  triangularForm(given.square("H"), given.tolerance({"H"}), steps);
  return items({"UH", "LH"});
}

Outcome singlyImplicit(const Given& given, Derivation& steps) {
  const Number sign = given.number("sign", -1);
  return certified(singlyImplicitFamily(given.number("eta", ratio(5, 2)), given.number("e12", ratio(3, 2)),
                                        abs(sign) == 1 ? sign.sign() : 0, endNodes(given), steps));
}

Matrix nordsieckCoefficients(const Given& given, const Derivation& steps) {
  if (given.either("Gtilde", "Htilde") != "Htilde") return given.square("Gtilde");
  const std::optional<Matrix> G = tryInverse(given.square("Htilde"));
  if (!G) steps.refuse("Htilde is singular");
  return *G;
}

Outcome conditions(const Given& given, Derivation& steps) {
  const Matrix G = nordsieckCoefficients(given, steps);
  if (!given.has("c")) {
    recoverNodes(G, given.tolerance({"Gtilde", "Htilde"}), steps);
    return items({"R", "p", "roots", "diagonal"});
  }
  steps.begin("The commutator condition");
  const Vector c = distinctNodes(given, steps);
  requireSize(G, c.size(), "Gtilde", steps);
  steps.show("p", nodePolynomial(c));
  steps.show("commutator", companionCommutator(G, nodePolynomial(c)));
  steps.note(isZero(steps["commutator"])
                 ? "The commutator vanishes, so G is diagonal at these nodes."
                 : "The commutator does not vanish, so G is not diagonal at these nodes.");
  return items({"p", "commutator"});
}

Outcome recovered(const Given& given, Derivation& steps) {
  const Matrix G = nordsieckCoefficients(given, steps);
  std::optional<Weights> weights;
  if (given.has("Ztilde") || given.has("Wtilde")) {
    weights = {given.square("Ztilde", G.rows()), given.square("Wtilde", G.rows())};
  }
  return certified(
      recoverParallel(G, weights, given.tolerance({"Gtilde", "Htilde", "Ztilde", "Wtilde"}), steps));
}

Outcome parallel(const Given& given, Derivation& steps) {
  const Number q1 = given.number("q1", 3);
  const bool direct = given.either("q2", "d22") == "q2";
  return certified(
      parallelFamily(q1, direct ? given.number("q2") : q2For(q1, given.number("d22", 2)), steps));
}

Vector familyNodes(const Given& given) {
  return given.has("c") ? given.list("c") : vectorOf({-1, ratio(-2, 5), ratio(2, 5), 1});
}

Outcome range(const Given& given, Derivation& steps) {
  return {{}, {}, {}, stableRanges(familyNodes(given), given.number("g1", ratio(2, 5)), steps), {}};
}

Outcome linear(const Given& given, Derivation& steps) {
  Outcome outcome = given.has("g0") ? Outcome() : range(given, steps);
  if (outcome.ranges && outcome.ranges->empty())
    steps.refuse("no A-stable g0 was found for these nodes and g1");
  const Number g0 = outcome.ranges ? outcome.ranges->front().member() : given.number("g0");
  FamilyMember member =
      linearFamilyMember(familyNodes(given), g0, given.number("g1", ratio(2, 5)), memberSearchSeconds, steps);
  outcome.method = std::move(member.method);
  outcome.certificate = std::move(member.certificate);
  return outcome;
}

std::vector<ConstructKind> table() {
  return {
      {"general", "A method from the existence theorem", {"c", "stages", "Wtilde", "What"}, general},
      {"parametrised",
       "A method from its weight, kernel and slack",
       {"c", "stages", "W0tilde", "W0hat", "kappa", "Ktilde", "Khat", "Ntilde", "Nhat", "M11tilde", "M11hat",
        "M12tilde", "M12hat"},
       parametrised},
      {"kernel", "A basis of the kernel of L_E", {"c", "stages"}, kernel},
      {"preimage", "A pre-image under P_E", {"M11", "c", "stages", "Echeck", "Xdiagonal"}, preimage},
      {"transform", "A method transformed with q(E)", {"q"}, transform, true},
      {"encode", "The Z-free form of a method", {}, encoded, true},
      {"z-free",
       "A method from its Z-free form",
       {"Echeck", "X", "M11", "Xdiagonal", "M12", "c", "q", "tolerance"},
       zFree},
      {"vandermonde", "The LU factors of the Vandermonde matrix", {"c", "stages"}, factors},
      {"sylvester", "Sylvester's test for real eigenvalues", {"H"}, sylvester},
      {"triangular", "The triangular canonical form H = UH LH UH^-1", {"H", "tolerance"}, triangular},
      {"decode",
       "A diagonally implicit method from the five-step algorithm",
       {"Echeck", "X", "M11", "Xdiagonal", "M12", "c1", "cs", "eigenvalues", "tolerance"},
       decoded},
      {"singly-implicit-family",
       "A singly implicit method with 3 stages",
       {"eta", "e12", "sign", "c1", "cs"},
       singlyImplicit},
      {"singly-implicit-map",
       "The admissible parameters of singly-implicit-family",
       {},
       [](const Given&, Derivation&) {
         return Outcome{{}, {}, {}, {}, singlyImplicitMap()};
       }},
      {"parallel-conditions",
       "The conditions for a diagonal G",
       {"Gtilde", "Htilde", "c", "tolerance"},
       conditions},
      {"recover",
       "A parallel method from its Nordsieck form",
       {"Gtilde", "Htilde", "Ztilde", "Wtilde", "tolerance"},
       recovered},
      {"parallel-family", "A parallel method with 3 stages", {"q1", "q2", "d22"}, parallel},
      {"parallel-map",
       "The admissible parameters of parallel-family",
       {},
       [](const Given&, Derivation&) {
         return Outcome{{}, {}, {}, {}, parallelMap()};
       }},
      {"linear-family", "A parallel method with G = g0 I + g1 diag(c)", {"c", "g0", "g1"}, linear},
      {"linear-range", "The A-stable members of G = g0 I + g1 diag(c)", {"c", "g1"}, range},
  };
}

}  // namespace
}  // namespace peerstab::api::kinds

const std::vector<peerstab::api::ConstructKind>& peerstab::api::constructKinds() {
  static const std::vector<ConstructKind> all = kinds::table();
  return all;
}
