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

SearchResult failed(std::string reason) { return {std::nullopt, false, std::move(reason)}; }

std::string atDepth(int depth) { return "depth " + std::to_string(depth); }

/// Why a depth gave no certificate. Only the first two are proven.
enum class Miss { SingularZ, SingularW, NoMargin, UnclearMargin, Rejected };

class Search {
 public:
  Search(const Method& method, const SearchOptions& options, Domain domain)
      : method_(method), options_(options), domain_(domain), kernels_(method, domain) {}

  SearchResult run() {
    if (!kernels_.obstacle().empty()) return failed("No weights exist, since " + kernels_.obstacle() + ".");
    if (options_.start) {
      if (auto certificate = repair(*options_.start)) return {std::move(certificate), true, ""};
    }
    const int maxDepth = options_.algebraic ? std::min(1, options_.maxDepth) : options_.maxDepth;
    for (int depth = 1; depth <= maxDepth; ++depth) {
      if (bitsAt(depth) == 0) {
        return failed(summary() + "; " + atDepth(depth) + " is too large for the limits on time and memory.");
      }
      if (const auto plainest =
              depth == 1 && domain_ == Domain::Steps ? kernels_.withoutForgottenValues() : std::nullopt) {
        auto outcome = searchAt(depth, plainest);
        if (auto* certificate = std::get_if<Certificate>(&outcome))
          return {std::move(*certificate), false, ""};
      }
      const bool isShortOfDigits = bitsAt(depth) < sdp::bitsOf<sdp::BigFloat>;
      auto outcome = searchAt(depth, kernels_.at(depth));
      if (auto* certificate = std::get_if<Certificate>(&outcome)) return {std::move(*certificate), false, ""};
      misses_.push_back(std::get<Miss>(outcome));
      // The peer forms of other families are large, and the next depth would have even fewer digits.
      if (domain_ == Domain::Steps && depth > 1 && isShortOfDigits && misses_.back() == Miss::UnclearMargin)
        break;
    }
    return failed(summary() + ".");
  }

 private:
  void say(const std::string& sentence) const {
    if (options_.progress) options_.progress(sentence);
  }

  bool met(Miss miss) const { return std::find(misses_.begin(), misses_.end(), miss) != misses_.end(); }

  std::string summary() const {
    const std::string upTo = "up to " + atDepth(static_cast<int>(misses_.size()));
    if (met(Miss::SingularW))
      return "No weights prove algebraic stability: the criterion forces a singular W";
    if (!misses_.empty() &&
        std::count(misses_.begin(), misses_.end(), Miss::SingularZ) == std::ssize(misses_)) {
      return "No weights exist " + upTo + ": the criterion forces a singular Z";
    }
    const std::string none = options_.algebraic ? "No weights that prove algebraic stability were found"
                                                : "No weights were found " + upTo;
    if (met(Miss::Rejected)) return none + ": the exact check rejected those that were proposed";
    return met(Miss::UnclearMargin) ? none + ": the best margin could not be told from zero" : none;
  }

  int bitsAt(int depth) const {
    const auto within = [&](double seconds) {
      return affordableBits(depth * method_.stages(), method_.stages(), seconds);
    };
    const int bits = within(options_.seconds);
    if (!met(Miss::UnclearMargin)) return bits;
    // A margin of zero usually stays zero at the next depth, so the slowest scalar gets little time there.
    return std::min(bits, std::max(sdp::bitsOf<sdp::DoubleDouble>, within(options_.seconds / 30)));
  }

  std::optional<Certificate> check(const Weights& weights, const Matrix& kernel = {}) const {
    auto result = verify(method_, weights, kernel, domain_);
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

  std::variant<Certificate, Miss> searchAt(int depth, std::optional<Face> face) const {
    say("Looking for weights of " + atDepth(depth) + ".");
    sdp::Options solver;
    solver.maxBits = bitsAt(depth);
    solver.onPrecision = [&](int bits) {
      say("Raising the precision to " + std::to_string(bits * 3 / 10) + " digits at " + atDepth(depth) + ".");
    };
    if (!face) return Miss::SingularZ;
    if (options_.algebraic && face->ofW.cols() > 0) return Miss::SingularW;
    // A guessed kernel may be wrong, so only the first round can show that there is no margin.
    for (Miss miss = Miss::NoMargin;; miss = Miss::UnclearMargin) {
      const WeightSpace space(method_, *face, options_.algebraic);
      if (space.dimension() == 0) return miss;
      const sdp::Solution solution = sdp::solve(space.problem(), solver);
      if (solution.outcome == sdp::Outcome::Indefinite) return miss;
      if (solution.outcome == sdp::Outcome::Definite) {
        say("Checking weights of " + atDepth(depth) + " exactly.");
        return certify(*face, space, solution);
      }
      const auto kernels = sdp::guessKernels(space.problem(), solution);
      face = kernels ? space.narrowed(*face, *kernels) : std::nullopt;
      if (!face) return Miss::UnclearMargin;
      say("Splitting off a larger kernel at " + atDepth(depth) + ".");
    }
  }

  std::variant<Certificate, Miss> certify(const Face& face, const WeightSpace& space,
                                          const sdp::Solution& solution) const {
    for (const Vector& point : solution.roundings) {
      if (auto certificate = check(search::shortestMultiple(space.at(point)), face.ofTest)) {
        return shortened(std::move(*certificate), face, space, solution);
      }
    }
    return Miss::Rejected;
  }

  Certificate shortened(Certificate certificate, const Face& face, const WeightSpace& space,
                        const sdp::Solution& solution) const {
    // Lattice reduction works in double precision.
    if (solution.margin < 1e-13) return certificate;
    try {
      const std::optional<Weights> small = search::smallIntegerWeights(space, solution.point);
      if (!small || search::printedBits(*small) >= search::printedBits(certificate.weights()))
        return certificate;
      return check(search::shortestMultiple(*small), face.ofTest).value_or(certificate);
    } catch (const LimitReached&) {
      return certificate;
    }
  }

  const Method& method_;
  const SearchOptions& options_;
  Domain domain_;
  search::ForcedKernels kernels_;
  /// One for each depth that was tried.
  std::vector<Miss> misses_;
};

}  // namespace

SearchResult findWeights(const Method& method, const SearchOptions& options) {
  try {
    const TimeLimit limit(options.seconds);
    if (options.algebraic && (!isZero(method.A) || rank(method.G) < method.stages())) {
      return failed("Algebraic stability is defined only for A = 0 and a regular G.");
    }
    if (affordableBits(method.stages(), method.stages(), options.seconds) == 0) {
      return failed("The method is too large to search for weights within the limits on time and memory.");
    }
    SearchResult result = Search(method, options, Domain::Whole).run();
    if (result.certificate || options.domain == Domain::Whole ||
        !stepSpace(method, options.maxDepth).isProper())
      return result;
    return Search(method, options, Domain::Steps).run();
  } catch (const LimitReached& reached) {
    SearchResult result = failed(std::string("The search for weights was stopped: ") + reached.what() + ".");
    result.outOfTime = dynamic_cast<const TimeIsUp*>(&reached) != nullptr;
    return result;
  } catch (const std::bad_alloc&) {
    return failed("The search for weights ran out of memory.");
  }
}

}  // namespace peerstab
