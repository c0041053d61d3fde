// Zero-stability on variable grids, as a part of a report.
#pragma once

#include "../read/read.hpp"
#include "../report/report.hpp"
#include "../text/json.hpp"

namespace peerstab {

using RatioInterval = std::array<Rational, 2>;

/// For an input that is written in σ: reads the text again with σ left open, to find its B(σ).
void addStepMatrix(Input& input, std::string_view text, ReadOptions options);

/// Keeps the bounds that `analysis` has. It says in the note why there are none.
void addStepRatios(Analysis& analysis, const Report& report, const std::optional<RatioInterval>& interval,
                   double seconds);

/// Takes over those of the stored bounds whose proofs hold, and returns a complaint for each other one.
std::vector<std::string> adoptStoredStepRatios(Analysis& analysis, const json::value& stored);

}  // namespace peerstab
