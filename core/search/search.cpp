#include "search.hpp"

#include <algorithm>
#include <new>

#include "../exact/linear.hpp"
#include "repair.hpp"
#include "shorten.hpp"

namespace peerstab {
namespace {

using search::Face;
using search::WeightSpace;

/// Multiplications that a slow browser does in a second, and the bytes that one copy of a problem may take.
constexpr double operationsPerSecond = 1e9;
constexpr double bytesPerCopy = 100e6;

/// The most binary digits that the solver can afford for weights of size n; 0 if it cannot even start.
/// It rests on counts and not on the clock, so that the search is the same on every machine.
int affordableBits(Index n, Index stages, double seconds) {
  const auto variables = static_cast<double>(n * (n + 1));
  const auto entries = static_cast<double>(sdp::packedSize({n, n, n + stages}));
  const double iteration = variables * variables * entries / 2;
  const auto fits = [&](double iterations, size_t bytes) {
    return iterations * iteration <= std::max(1.0, seconds) * operationsPerSecond &&
           variables * entries * static_cast<double>(bytes) <= bytesPerCopy;
  };
  if (fits(1000, sizeof(sdp::BigFloat))) return sdp::bitsOf<sdp::BigFloat>;
  if (fits(50, sizeof(sdp::DoubleDouble))) return sdp::bitsOf<sdp::DoubleDouble>;
  return fits(20, sizeof(double)) ? sdp::bitsOf<double> : 0;
}

std::string atDepth(int depth) { return "depth " + std::to_string(depth); }

class Search {
 public:
  Search(const Method& method, const SearchOptions& options)
      : method_(method), options_(options), kernels_(method) {}

  SearchResult run() {
    if (!kernels_.obstacle().empty()) {
      return {std::nullopt, false, "No weights exist, since " + kernels_.obstacle() + "."};
    }
    if (options_.start) {
      if (auto certificate = repair(*options_.start)) return {std::move(certificate), true, ""};
    }
    const int maxDepth = options_.algebraic ? std::min(1, options_.maxDepth) : options_.maxDepth;
    for (int depth = 1; depth <= maxDepth; ++depth) {
      if (bitsAt(depth) == 0) {
        return {std::nullopt, false,
                noneUpTo(depth - 1) + reason_ + "; " + atDepth(depth) +
                    " is too large for the limits on time and memory."};
      }
      if (auto certificate = searchAt(depth)) return {std::move(certificate), false, ""};
    }
    return {std::nullopt, false, noneUpTo(maxDepth) + reason_ + "."};
  }

 private:
  void say(const std::string& sentence) const {
    if (options_.progress) options_.progress(sentence);
  }

  std::string noneUpTo(int depth) const {
    return options_.algebraic ? "No weights that prove algebraic stability were found"
                              : "No weights were found up to " + atDepth(depth);
  }

  int bitsAt(int depth) const {
    return affordableBits(depth * method_.stages(), method_.stages(), options_.seconds);
  }

  std::optional<Certificate> check(const Weights& weights, const Matrix& kernel = {}) const {
    auto result = verify(method_, weights, kernel);
    auto* certificate = std::get_if<Certificate>(&result);
    if (!certificate || (options_.algebraic && !certificate->provesAlgebraicStability())) return std::nullopt;
    return std::move(*certificate);
  }

  std::optional<Certificate> repair(const Weights& start) const {
    const Index n = start.Z.rows();
    const auto depth = static_cast<int>(n / method_.stages());
    const bool fits = depth > 0 && n % method_.stages() == 0 && start.Z.cols() == n && start.W.rows() == n &&
                      start.W.cols() == n;
    if (!fits || (options_.algebraic && depth > 1)) return std::nullopt;
    say("Repairing the rounded weights.");
    const Weights symmetric{(start.Z + start.Z.transpose()) * ratio(1, 2),
                            (start.W + start.W.transpose()) * ratio(1, 2)};
    if (auto certificate = check(symmetric)) return certificate;
    const auto face = bitsAt(depth) > 0 ? kernels_.at(depth) : std::nullopt;
    if (!face) return std::nullopt;
    const WeightSpace space(method_, *face, options_.algebraic);
    for (const Weights& weights : search::projections(space, symmetric)) {
      if (auto certificate = check(weights, face->ofTest)) return certificate;
    }
    return std::nullopt;
  }

  std::optional<Certificate> searchAt(int depth) {
    say("Looking for weights of " + atDepth(depth) + ".");
    sdp::Options solver;
    solver.maxBits = bitsAt(depth);
    solver.onPrecision = [&](int bits) {
      say("Raising the precision to " + std::to_string(bits * 3 / 10) + " digits at " + atDepth(depth) + ".");
    };
    std::optional<Face> face = kernels_.at(depth);
    reason_ = face ? "" : ": with this singular G, the criterion forces a singular Z";
    while (face) {
      const WeightSpace space(method_, *face, options_.algebraic);
      if (space.dimension() == 0) break;
      const sdp::Solution solution = sdp::solve(space.problem(), solver);
      if (solution.outcome == sdp::Outcome::Indefinite) break;
      reason_ = ": the best margin could not be told from zero";
      if (solution.outcome == sdp::Outcome::Definite) {
        say("Checking weights of " + atDepth(depth) + " exactly.");
        return certify(*face, space, solution);
      }
      const auto kernels = sdp::guessKernels(space.problem(), solution);
      face = kernels ? space.narrowed(*face, *kernels) : std::nullopt;
      if (face) say("Splitting off a larger kernel at " + atDepth(depth) + ".");
    }
    return std::nullopt;
  }

  std::optional<Certificate> certify(const Face& face, const WeightSpace& space,
                                     const sdp::Solution& solution) const {
    std::optional<Weights> small;
    if (solution.margin > 1e-13) small = search::smallIntegerWeights(space, solution.point);
    for (const Vector& point : solution.roundings) {
      const Weights rounded = search::shortestMultiple(space.at(point));
      if (small && search::printedBits(*small) < search::printedBits(rounded)) {
        if (auto certificate = check(search::shortestMultiple(*small))) return certificate;
        small.reset();
      }
      if (auto certificate = check(rounded, face.ofTest)) return certificate;
    }
    return std::nullopt;
  }

  const Method& method_;
  const SearchOptions& options_;
  search::ForcedKernels kernels_;
  /// What went wrong at the last depth, unless it was clearly infeasible.
  std::string reason_;
};

}  // namespace

SearchResult findWeights(const Method& method, const SearchOptions& options) {
  try {
    const TimeLimit limit(options.seconds);
    if (options.algebraic && (!isZero(method.A) || rank(method.G) < method.stages())) {
      return {std::nullopt, false, "Algebraic stability is defined only for A = 0 and a regular G."};
    }
    if (affordableBits(method.stages(), method.stages(), options.seconds) == 0) {
      return {std::nullopt, false,
              "The method is too large to search for weights within the limits on time and memory."};
    }
    return Search(method, options).run();
  } catch (const LimitReached& reached) {
    return {std::nullopt, false, std::string("The search for weights was stopped: ") + reached.what()};
  } catch (const std::bad_alloc&) {
    return {std::nullopt, false, "The search for weights ran out of memory."};
  }
}

}  // namespace peerstab
