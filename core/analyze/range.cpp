#include "range.hpp"

#include "../range/properties.hpp"
#include "../read/parametric.hpp"
#include "judge.hpp"

namespace peerstab {

RangeReport analyzeRange(std::string_view text, const RangeOptions& options) {
  RangeReport report;
  report.parameter = options.parameter;
  {
    const TimeLimit limit(secondsToRead(options.seconds));
    auto [member, family] = readParametric(text, options.reading, options.parameter);
    report.member = std::move(member);
    report.family = std::move(family);
    requireFingerprint(fingerprintOf(report.family), options.fingerprint);
  }
  Sweep aStability(options.from, options.to);
  Sweep zeroStability(options.from, options.to);
  const auto update = [&](const std::optional<Limit>& limit) {
    report.aStability = aStability.partition();
    report.zeroStability = zeroStability.partition();
    report.limit = limit ? limit->text : "";
    report.outOfTime = limit && limit->isOfTime;
  };
  auto lastEvent = std::chrono::steady_clock::now();
  const auto announce = [&] {
    if (!options.onFindings || std::chrono::steady_clock::now() - lastEvent < std::chrono::milliseconds(100))
      return;
    update(Limit{"the work was not finished"});
    options.onFindings(report, aStability.fraction());
    lastEvent = std::chrono::steady_clock::now();
  };
  update(runWithinLimits(options.seconds, [&] {
    checkOrder(report.member, Leeway(report.member, std::nullopt), report.orderCheck);
    const FamilyPolynomial p(report.family);
    zeroStability.run(*zeroStabilityOf(report.family, p), announce);
    aStability.run(*aStabilityOf(report.family, p), announce);
  }));
  return report;
}

}  // namespace peerstab
