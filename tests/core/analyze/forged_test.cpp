#include <gtest/gtest.h>

#include "../explain/tables.hpp"
#include "api/api.hpp"
#include "text/json.hpp"

namespace peerstab::testing {
namespace {

json::object reportOn(const std::string& text, const std::string& options = R"({"search": false})") {
  return parseObject(api::check(text, options, {}));
}

json::object recheck(const json::object& report) { return reportOn(toText(report)); }

bool isConfirmed(const json::object& fresh) { return fresh.at("discrepancies") == json::array(); }

/// An exact method that is unstable by 4e-9, with the restored method of its rounded neighbour.
json::object withForeignRestored() {
  json::object report = reportOn("A = [1/2 - 1/10^9]\nb = [1]");
  json::object rounded = reportOn("A = [0.499999999]\nb = [1]");
  for (const char* key : {"restored", "verdict", "tolerance"}) report[key] = rounded[key];
  return report;
}

TEST(StoredReport, KeepsItsDigitsFlagsAndTolerance) {
  for (const std::string& text :
       {peerText(genericParallel(), 10), rungeKuttaText(lobattoA(3), 4), replaced(sdirk4, "137", "173"),
        std::string("g = 0.2928932188\nA = [g, 0; (1 - g)/3, g]\nb = [1/2, 1/2]\nc = [g, (1 + 2*g)/3]"),
        std::string("alpha = [0.1428571429, -0.5714285714, 0.4285714286]\nbeta = [0, 0, 0.2857142857]"),
        std::string("G = [1/2 - exp(-200)]\nB = [1]\nA = [1/2]"),
        std::string("A = [0.4999990123456789]\nb = [1.000000]")}) {
    const json::object report = reportOn(text);
    const json::object fresh = recheck(report);
    EXPECT_TRUE(isConfirmed(fresh)) << text << toText(fresh.at("discrepancies"));
    for (const char* key : {"verdict", "flags", "tolerance", "fingerprint"})
      EXPECT_EQ(toText(fresh.at(key)), toText(report.at(key))) << text;
  }
}

TEST(StoredReport, CannotRestoreAnExactMethod) {
  json::object forged = withForeignRestored();
  for (const json::value& tolerance : {forged["tolerance"], json::value()}) {
    forged["tolerance"] = tolerance;
    const json::object fresh = recheck(forged);
    EXPECT_EQ(fresh.at("verdict"), "not-a-stable");
    EXPECT_EQ(fresh.at("flags"), json::array({"not-confirmed"}));
  }
}

TEST(StoredReport, WithoutDigitsItsToleranceIsItsOwnClaim) {
  json::object given = withForeignRestored();
  given["toleranceGiven"] = true;
  json::object older = withForeignRestored();
  for (json::value& x : older["reading"].at("coefficients").as_array()) x.as_object().erase("digits");
  for (const json::object& report : {given, older}) {
    EXPECT_EQ(toText(recheck(report).at("flags")), R"(["claimed-tolerance"])");
    // Storing it again must not launder the claim.
    EXPECT_EQ(toText(recheck(recheck(report)).at("flags")), R"(["claimed-tolerance"])");
    EXPECT_EQ(reportOn(toText(report), R"({"search": false, "tolerance": "1e-8"})").at("flags"),
              json::array());
  }
}

TEST(StoredReport, AlteredClaimsAreDiscrepancies) {
  const json::object report = reportOn(peerText(genericParallel(), 10));
  const std::pair<const char*, json::value> changes[] = {
      {"/typed/weights", json::object{{"accepted", true}}},
      {"/restored/method/c/0", "7"},
      {"/restored/method/c", nullptr},
      {"/restored/radiusAtInfinity", "0.5"},
      {"/restored/removablePole", json::object{{"aStableWithout", true}}},
      {"/reading/coefficients/1/digits/0/0", "0.5000000"},
      {"/tolerance", "1e-3"},
      {"/fingerprint", "000000000000"}};
  for (const auto& [path, value] : changes) {
    json::value forged = report;
    forged.at("restored").as_object().erase("text");
    forged.at("restored").as_object().erase("order");
    ASSERT_TRUE(isConfirmed(recheck(forged.as_object())));
    forged.at_pointer(path) = value;
    EXPECT_FALSE(isConfirmed(recheck(forged.as_object()))) << path;
  }
}

TEST(StoredReport, ARestrictedCertificateIsCheckedAsSuch) {
  json::object report = reportOn(sdirk4, "{}");
  const json::value certificate = report.at("typed").at("restrictedCertificate");
  const json::object fresh = recheck(report);
  EXPECT_TRUE(isConfirmed(fresh));
  EXPECT_EQ(toText(fresh.at("typed").at("restrictedCertificate").at("Z")), toText(certificate.at("Z")));
  const std::pair<const char*, json::value> changes[] = {{"/typed/restrictedCertificate/Z/0/0", "1"},
                                                         {"/typed/restrictedCertificate/rank", 4},
                                                         {"/typed/restrictedCertificate/kernel/0/5", "17"},
                                                         {"/typed/certificate", certificate},
                                                         {"/typed/classicalOrder", 5},
                                                         {"/typed/stabilityFunction/numerator/1", "7"}};
  for (const auto& [path, value] : changes) {
    json::value forged = report;
    forged.at_pointer(path) = value;
    EXPECT_FALSE(isConfirmed(recheck(forged.as_object()))) << path;
  }
}

TEST(StoredReport, WeightsThatWereRejectedOnTheWholeSpaceStaySo) {
  json::object report =
      reportOn("alpha = [1, -4, 3]\nbeta = [0, 0, 2]\nZ = [9, 0; 0, 1]\nW = [10, -4; -4, 2]");
  json::object& typed = report.at("typed").as_object();
  ASSERT_EQ(typed.at("weights").at("accepted"), true);
  EXPECT_EQ(typed.at("restrictedCertificate").at("source"), "given");
  typed.erase("restrictedCertificate");
  typed.at("weights").at("accepted") = false;
  EXPECT_TRUE(isConfirmed(recheck(report)));
}

}  // namespace
}  // namespace peerstab::testing
