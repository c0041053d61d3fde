// Verifying a stored report again. Nothing in it is believed: its certificates, witnesses and restored
// method only spare the searches, and every claim is compared with what the exact checks find.
#pragma once

#include "analyze.hpp"

namespace peerstab {

bool isStoredReport(std::string_view text);

Report verifyStoredReport(std::string_view text, const AnalysisOptions& options);

/// Adds a discrepancy for each exact finding that comes after the verdict, such as R(z), and differs from the
/// stored one.
void compareLaterFindings(std::string_view text, Report& report);

}  // namespace peerstab
