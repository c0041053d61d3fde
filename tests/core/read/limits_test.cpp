#include "reading.hpp"

namespace peerstab::testing {
namespace {

std::string repeated(const std::string& part, int count) {
  std::string text;
  for (int k = 0; k < count; ++k) text += part;
  return text;
}

std::string withEntry(const std::string& entry) { return "B = 1\nG = " + entry; }

void expectLimit(const std::string& within, const std::string& beyond, const std::string& limit) {
  EXPECT_TRUE(contains(refusalOf(within), "read as"));
  EXPECT_TRUE(contains(refusalOf(beyond), limit));
}

TEST(Limits, Text) {
  const std::string text = withEntry("1 #");
  expectLimit(text + std::string((1 << 20) - text.size(), 'x'), text + std::string(1 << 20, 'x'),
              "limit of 1 MB");
}

TEST(Limits, Symbols) {
  expectLimit(withEntry("1" + repeated(";", 399'000)), withEntry("1" + repeated(";", 400'000)),
              "limit of 400,000");
}

TEST(Limits, Stages) {
  expectLimit("G = eye(64); B = G", "G = eye(65); B = G", "limit is 64 stages");
  expectLimit("A = eye(64); b = ones(1, 64)", "A = zeros(100000); b = 1", "limit is 64 stages");
  expectLimit("alpha = ones(1, 65); beta = alpha", "alpha = ones(1, 66); beta = alpha", "limit is 64 stages");
  expectLimit("G(64,64) = 1; B = G", "G(100000,1) = 1; B = G", "limit of 64 stages");
}

TEST(Limits, TheLargestMethodInDoublePrecisionIsRead) {
  std::string text;
  unsigned long long digits = 1;
  for (const std::string name : {"G", "B", "A"}) {
    text += name + " = [";
    for (int k = 1; k <= 64 * 64; ++k) {
      digits = digits * 6364136223846793005ULL + 1442695040888963407ULL;
      text += "0." + std::to_string(digits >> 8) + (k % 64 == 0 ? "\n" : " ");
    }
    text += "]\n";
  }
  EXPECT_EQ(readInput(text).method.stages(), 64);
}

TEST(Limits, WeightsWithThousandsOfDigitsAreRead) {
  const std::string entry = repeated("1234567891", 400) + "/" + repeated("9876543217", 399) + "1";
  const std::string matrix = "[" + repeated(repeated(entry + " ", 7) + "\n", 7) + "]\n";
  EXPECT_EQ(readInput("G = eye(7); B = G\nZ = " + matrix + "W = " + matrix).weights.value().weights.Z.rows(),
            7);
}

TEST(Limits, Digits) {
  const std::string limit = "limit is 10,000 digits";
  expectLimit(withEntry(repeated("7", 10'000)), withEntry(repeated("7", 10'001)), limit);
  expectLimit(withEntry("10^9999"), withEntry("10^10000 / 10^9999"), limit);
  expectLimit(withEntry("1e-9999"), withEntry("1e-999999999999"), limit);
  expectLimit(withEntry("1^(10^12)"), "x = 3\n" + repeated("x = x*x\n", 40) + withEntry("x"), limit);
}

TEST(Limits, Nesting) {
  const auto nested = [](const std::string& open, const std::string& close, int depth) {
    return repeated(open, depth) + "1" + repeated(close, depth);
  };
  const std::string limit = "limit of 200 levels";
  expectLimit(withEntry(nested("(", ")", 200)), withEntry(nested("(", ")", 201)), limit);
  expectLimit(withEntry(nested("sqrt(", ")", 200)), withEntry(nested("-", "", 100'000)), limit);
  expectLimit(withEntry(nested("1^", "", 100)), withEntry(nested("1^", "", 100'000)), limit);
  expectLimit("$B = 1, G = " + nested("{", "}", 200) + "$",
              "$B = 1, G = " + nested("\\sqrt{", "}", 100'000) + "$", limit);
}

TEST(Limits, SquareRoots) {
  const std::string six = "sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(13)";
  expectLimit(withEntry(six + " + sqrt(30030)"), withEntry(six + " + sqrt(17)"),
              "limit is 6 independent square roots");
  expectLimit(withEntry("sqrt(999999999999989)"), withEntry("sqrt(2^127 - 1)"), "radicand is too large");
}

TEST(Limits, Work) {
  for (const std::string& text :
       {"X = ones(64) / 3\n" + repeated("Y = X*X\n", 1000), repeated("x = 7^9000 / 3^9000\n", 10'000),
        std::string("\\def\\x{\\x\\x} $G = \\frac12\\x$")}) {
    EXPECT_TRUE(contains(refusalOf(text), "limit on work"));
  }
}

}  // namespace
}  // namespace peerstab::testing
