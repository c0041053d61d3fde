#include "range_report.hpp"

#include "../text/decimal.hpp"
#include "../text/fingerprint.hpp"
#include "cautions.hpp"
#include "names.hpp"

namespace peerstab {
namespace {

json::value functionsJson(const FunctionMatrix& X) {
  json::array rows;
  for (const std::vector<RationalFunction>& functions : X) {
    json::array& row = rows.emplace_back(json::array()).get_array();
    for (const RationalFunction& f : functions) {
      json::object& entry = row.emplace_back(json::object()).get_object();
      entry["numerator"] = polynomialJson(f.numerator());
      entry["denominator"] = polynomialJson(f.denominator());
    }
  }
  return rows;
}

json::object partitionJson(const Partition& partition, const std::string& property) {
  const std::array<std::string, 4> names{property, "not-" + property, "undecided", "undefined"};
  json::array pieces;
  json::array ends;
  for (size_t k = 0; k < partition.ends.size(); ++k) {
    const std::string at = toDecimalOrFraction(partition.ends[k]);
    ends.push_back(json::object{{"at", at}, {"verdict", names[static_cast<size_t>(partition.atEnds[k])]}});
    if (k == partition.inside.size()) break;
    pieces.push_back(json::object{{"from", at},
                                  {"to", toDecimalOrFraction(partition.ends[k + 1])},
                                  {"verdict", names[static_cast<size_t>(partition.inside[k])]}});
  }
  json::object result;
  result["pieces"] = std::move(pieces);
  result["ends"] = std::move(ends);
  return result;
}

/// An interval, or a point if its ends are equal.
struct Subset {
  Rational from;
  Rational to;
  bool hasFrom = true;
  bool hasTo = true;

  bool holds(const Rational& t) const {
    return (from < t || (hasFrom && t == from)) && (t < to || (hasTo && t == to));
  }
  bool meets(const Subset& other) const {
    const Rational middle = (std::max(from, other.from) + std::min(to, other.to)) / 2;
    return holds(middle) && other.holds(middle);
  }
  std::string text() const {
    if (from == to) return "{" + toDecimalOrFraction(from) + "}";
    return (hasFrom ? "[" : "(") + toDecimalOrFraction(from) + ", " + toDecimalOrFraction(to) +
           (hasTo ? "]" : ")");
  }
};

std::vector<Subset> subsetsWith(Finding finding, const Partition& partition) {
  const auto& [ends, atEnds, inside] = partition;
  std::vector<Subset> subsets;
  for (size_t k = 0; k < ends.size(); ++k) {
    if (k < inside.size() && inside[k] == finding) {
      subsets.push_back({ends[k], ends[k + 1], atEnds[k] == finding, atEnds[k + 1] == finding});
    } else if (atEnds[k] == finding && (k == 0 || inside[k - 1] != finding)) {
      subsets.push_back({ends[k], ends[k]});
    }
  }
  return subsets;
}

std::string unionText(const std::vector<Subset>& subsets) {
  std::string text;
  for (const Subset& subset : subsets) text += (text.empty() ? "" : " ∪ ") + subset.text();
  return text;
}

std::string summaryOf(const RangeReport& report) {
  const Partition& partition = report.aStability;
  const std::vector<Subset> stable = subsetsWith(Finding::Holds, partition);
  const std::string whole = Subset{partition.ends.front(), partition.ends.back()}.text();
  const size_t open = subsetsWith(Finding::Open, partition).size();
  const std::string where = "A-stable for " + report.parameter + " in " + unionText(stable);
  if (!report.limit.empty()) {
    return (stable.empty() ? "No " + report.parameter + " is proven A-stable" : where) + ". Parts of " +
           whole + " are undecided, since " + report.limit + ".";
  }
  if (unionText(stable) == whole) return "A-stable for every " + report.parameter + " in " + whole + ".";
  const std::string rest =
      open == 0   ? "."
      : open == 1 ? ", apart from one undecided enclosure of a critical value."
                  : ", apart from " + std::to_string(open) + " undecided enclosures of critical values.";
  return (stable.empty() ? "A-stable for no " + report.parameter : where + ", and nowhere else") + " in " +
         whole + rest;
}

std::vector<Caution> cautionsOf(const RangeReport& report) {
  std::vector<Caution> all;
  if (report.orderCheck.isInconsistent) {
    all.push_back({"inconsistent", "not consistent",
                   "The family misses order 1 for all but finitely many values of " + report.parameter +
                       ", so its members do not converge. Look for a typo, or a table in the wrong role."});
  }
  const std::vector<Subset> stable = subsetsWith(Finding::Holds, report.aStability);
  std::vector<Subset> unbounded = subsetsWith(Finding::Fails, report.zeroStability);
  std::erase_if(unbounded, [&](const Subset& x) {
    return std::none_of(stable.begin(), stable.end(), [&](const Subset& y) { return x.meets(y); });
  });
  if (!unbounded.empty()) {
    all.push_back({"not-zero-stable", "not always zero-stable",
                   "Some A-stable members do not converge: the powers of B are unbounded for " +
                       report.parameter + " in " + unionText(unbounded) + "."});
  }
  if (report.member.approximated) {
    all.push_back(
        {"approximated", "some values approximated",
         "Some entries lie outside the exact field. The verdicts concern their first digits, not the "
         "values they stand for."});
  } else if (coarsestLastPlace(report.member) > 0 || report.orderCheck.hasFewDigits) {
    all.push_back(
        {"rounding-matters", "rounding may decide",
         "Some decimals look rounded, but a range takes them as exact and restores nothing. Rounding "
         "alone can make a member unstable: give exact coefficients."});
  }
  if (!report.limit.empty())
    all.push_back(
        {"cut-short", "cut short", "Not all of the interval is decided, since " + report.limit + "."});
  for (Caution& caution : cautionsOf(report.member.reading)) all.push_back(std::move(caution));
  return all;
}

/// In the longest A-stable piece, or else in the longest piece.
Rational exampleIn(const Partition& partition) {
  for (const Finding finding : {Finding::Holds, Finding::Fails, Finding::Open}) {
    const std::vector<Subset> subsets = subsetsWith(finding, partition);
    const auto longest =
        std::max_element(subsets.begin(), subsets.end(),
                         [](const Subset& x, const Subset& y) { return x.to - x.from < y.to - y.from; });
    if (longest != subsets.end())
      return simplestBetween((2 * longest->from + longest->to) / 3, (longest->from + 2 * longest->to) / 3);
  }
  return partition.ends.front();
}

}  // namespace

std::string fingerprintOf(const ParametricMethod& family) {
  json::array all;
  for (const FunctionMatrix* X : {&family.c, &family.G, &family.B, &family.A})
    all.push_back(functionsJson(*X));
  return sha256(toText(all)).substr(0, 12);
}

json::value rangeJson(const RangeReport& report) {
  const Input& input = report.member;
  json::object result;
  result["format"] = 1;
  result["name"] = input.reading.name;
  result["parameter"] = report.parameter;
  result["from"] = toDecimalOrFraction(report.aStability.ends.front());
  result["to"] = toDecimalOrFraction(report.aStability.ends.back());
  result["fingerprint"] = fingerprintOf(report.family);
  result["summary"] = summaryOf(report);
  const std::vector<Caution> cautions = cautionsOf(report);
  result["flags"] = stringsJson(flagsOf(cautions));
  result["cautions"] = cautionsJson(cautions);
  for (json::key_value_pair& part : partitionJson(report.aStability, "a-stable"))
    result[part.key()] = part.value();
  result["zeroStability"] = partitionJson(report.zeroStability, "zero-stable");
  result["family"] = nameOf(input.family);
  result["stages"] = stagesOf(input);
  json::array& coefficients = result["coefficients"].emplace_array();
  for (const Coefficient& coefficient : input.coefficients) {
    if (coefficient.isWeight()) continue;
    json::object& entry = coefficients.emplace_back(json::object()).get_object();
    entry["name"] = coefficient.name;
    entry["value"] = functionsJson(coefficient.functions);
  }
  result["derivedB"] = input.derivedB;
  result["notes"] = stringsJson(input.reading.notes);
  result["caveats"] = stringsJson(input.reading.caveats);
  result["example"] = toString(exampleIn(report.aStability));
  result["limit"] = report.limit.empty() ? json::value() : json::value(report.limit);
  result["outOfTime"] = report.outOfTime;
  return result;
}

}  // namespace peerstab
