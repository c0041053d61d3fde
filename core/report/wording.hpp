// A report's findings as sentences. Each claims what was proven and no more.
#pragma once

#include "../explain/kernel.hpp"
#include "report.hpp"

namespace peerstab {

std::string summaryOf(const Report& report);

/// What the verdict rests on, for a place where its name stands already.
std::string groundsOf(const Report& report);

/// "G(4,2)".
std::string nameOfEntry(const Typo& typo);

std::string sentenceFor(const Typo& typo, const Report& report);
std::string sentenceFor(const Defect& defect, Family family);

std::string reasonFor(const WeightsOutcome& outcome);

/// Why this vector lies in the kernel of the test matrix.
std::string explanationOf(const KernelVector& vector);

}  // namespace peerstab
