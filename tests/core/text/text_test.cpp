#include <gtest/gtest.h>

#include "text/fingerprint.hpp"
#include "text/written_number.hpp"

namespace peerstab {
namespace {

// The examples of FIPS 180-2.
TEST(Fingerprint, RestsOnSha256) {
  EXPECT_EQ(sha256("abc"), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  EXPECT_EQ(sha256("abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq"),
            "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
  EXPECT_EQ(sha256(std::string(1'000'000, 'a')),
            "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0");
}

std::string rewritten(const char* text, const char* number) {
  const std::optional<WrittenNumber> result = WrittenNumber::parse(text).value().rewritten(number);
  return result ? result->text() : "none";
}

TEST(WrittenNumber, KeepsItsNotation) {
  EXPECT_EQ(rewritten("RCONST(-1.0)/RCONST(4.0)", "3/8"), "RCONST(3.0)/RCONST(8.0)");
  EXPECT_EQ(rewritten("\\frac{1}{4}", "-3/8"), "-\\frac{3}{8}");
  EXPECT_EQ(rewritten("−0.25", "0.125"), "0.125");
  EXPECT_EQ(rewritten("2.5d-1", "0.125"), "0.125d0");
  EXPECT_EQ(rewritten("0.5", "1/3"), "1.0/3.0");
  EXPECT_EQ(rewritten("0.5_real64", "2"), "2.0_real64");
  EXPECT_EQ(rewritten("0.5_dp", "1/3"), "none");
}

TEST(WrittenNumber, IsNoOtherExpression) {
  for (const char* text : {"1 - 2", "2*3", "1/2/3", "x", "1/0", "2^3", "--1"})
    EXPECT_FALSE(WrittenNumber::parse(text)) << text;
}

TEST(WrittenNumber, DigitsShowTheLastPlace) {
  EXPECT_EQ(digitsOf(ratio(1, 4), {powerOfTen(-7)}), "0.2500000");
  EXPECT_EQ(digitsOf(ratio(-417, 10000), {powerOfTen(-4), true}), "-0.0417");
  EXPECT_EQ(digitsOf(Number(Rational(1234567 * powerOfTen(-30))), {powerOfTen(-30)}), "1234567e-30");
  EXPECT_EQ(digitsOf(ratio(1, 3), {powerOfTen(-9)}), "1/3 ± 1e-9");
  EXPECT_EQ(digitsOf(ratio(1, 4), {}), "1/4");
}

}  // namespace
}  // namespace peerstab
