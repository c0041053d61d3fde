// The claims of a stored report about one method, held against fresh findings.
#pragma once

#include "../text/json.hpp"
#include "judge.hpp"

namespace peerstab {

using Discrepancies = std::vector<std::string>;

Rational rationalMember(const json::value& object, std::string_view key);

/// The weights and the witness that a stored analysis offers.
Evidence storedEvidence(const json::value& analysis);

/// Judges `method` with that evidence. Each claim that does not hold adds a sentence about `subject` to
/// `found`.
Analysis verifyAnalysis(const json::value& stored, const Method& method, const std::string& subject,
                        double seconds, Discrepancies& found);

}  // namespace peerstab
