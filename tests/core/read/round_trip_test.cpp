// Random methods, written in each notation, must come back unchanged.
#include <random>

#include "reading.hpp"
#include "text/write.hpp"

namespace peerstab::testing {
namespace {

/// A notation, as patterns in which N is a name, # a size, and @ a numerator, a radicand or the rows.
struct Style {
  std::string preamble;
  std::string definition;
  std::string rowStart;
  std::string betweenEntries;
  std::string rowEnd;
  std::string betweenRows;
  /// With P and Q for the numerator and the denominator; empty if the notation has only decimals.
  std::string fraction;
  std::string root;
  std::string exponent = "e@";
  bool byColumns = false;
  std::string point = ".";
};

const std::vector<Style> kStyles{
    {"", "N = [@]\n", "", ", ", "", ";\n", "P/Q", "*sqrt(@)"},
    {"function [G, B, A] = method\n", "N = [@]';\n", "", " ", "", "\n", "P/Q", "*sqrt(@)", "e@", true},
    {"", ">> N\n\nN =\n\n@\n\n", "  ", "     ", "", "\n", "P/Q", ""},
    {"import numpy as np\n", "N = np.array([@])\n", "[", ", ", "]", ",\n  ", "P/Q", "*np.sqrt(@)"},
    {"from sympy import *\n", "N = Matrix([@])\n", "[", ", ", "]", ", ", "Rational(P, Q)", "*sqrt(@)"},
    {"", ">>> print(N)\n[@]\n", "[", " ", "]", "\n ", "", ""},
    {"using LinearAlgebra\n", "const N = [@]\n", "", " ", "", "; ", "P//Q", "*√@"},
    {"", "N := Matrix([@]):\n", "[", ", ", "]", ",\n", "P/Q", "*sqrt(@)"},
    {"", "N := <@>;\n", "<", ", ", ">", " | ", "P/Q", "*@^(1/2)", "e@", true},
    {"", "N = {@};\n", "{", ", ", "}", ",\n", "P/Q", " Sqrt[@]", "*^@"},
    {"", "real(wp), parameter :: N(#,#) = reshape([@], [#,#])\n", "", ", ", "", ", &\n  ", "P._wp/Q",
     "*sqrt(@.d0)", "d@", true},
    {"", "      REAL*8 N(#,#)\n      DATA N /@/\n", "", ",\n     &", "", ",\nC\n     1 ", "", "", "D@", true},
    {"#include <math.h>\n", "const double N[#][#] = {@};\n", "{", ", ", "}", ",\n", "P.0/Q", "*sqrt(@.0)"},
    {"", "Eigen::MatrixXd N(#, #);\nN << @;\n", "", ", ", "", ",\n", "P./Q.", "*std::sqrt(@)"},
    {"Let ", "\\[ N = \\begin{pmatrix} @ \\end{pmatrix}, \\] and\n", "", " & ", "", " \\\\\n", "\\frac{P}{Q}",
     "\\sqrt{@}", "\\cdot10^{@}"},
    {"", "N =\n@\n", "⎢", " ", "⎥", "\n", "P/Q", "", " × 10^@"},
    {"{\"name\": \"random\"", ",\n\"N\": [@]", "[\"", "\", \"", "\"]", ",\n", "P/Q", "*sqrt(@)"},
    {"Random method\n", "N\n@\n\n", "", "\t", "", "\n", "P/Q", "", "E@"},
    {"", "N,,\n@\n,,\n", "", ",", ",", "\n", "P/Q", ""},
    {"", "N;\n@\n", "", ";", ";", "\n", "", "", "E@", false, ","},
};

class MethodWriter {
 public:
  MethodWriter(const Style& style, unsigned seed) : style_(style), random_(seed) {}

  /// Appends the definition of a random matrix, which it returns.
  Matrix write(std::string& text, const std::string& name, int s) {
    Matrix X(s, s);
    std::string rows;
    for (int i = 0; i < s; ++i) {
      rows += (i > 0 ? style_.betweenRows : "") + style_.rowStart;
      for (int j = 0; j < s; ++j)
        rows += (j > 0 ? style_.betweenEntries : "") + entry(style_.byColumns ? X(j, i) : X(i, j));
      rows += style_.rowEnd;
    }
    text += replacedAll(replacedAll(replacedAll(style_.definition, "N", name), "#", std::to_string(s)), "@",
                        rows);
    return X;
  }

 private:
  int below(int bound) { return static_cast<int>(random_() % bound); }

  std::string entry(Number& value) {
    const bool negative = below(2) == 1;
    const std::string text = below(2) == 0 && !style_.fraction.empty() ? fraction(value) : decimal(value);
    if (negative) value = -value;
    return (negative ? "-" : "") + text;
  }

  std::string fraction(Number& value) {
    const int p = below(1000);
    const int q = 1 + below(1000);
    value = ratio(p, q);
    std::string text =
        replacedAll(replacedAll(style_.fraction, "P", std::to_string(p)), "Q", std::to_string(q));
    if (style_.root.empty() || below(2) == 0) return text;
    const int radicand = 2 + below(10);
    value *= Number::sqrt(radicand);
    return text + replacedAll(style_.root, "@", std::to_string(radicand));
  }

  std::string decimal(Number& value) {
    std::string digits;
    const int length = 2 + below(20);
    for (int k = 0; k < length; ++k) {
      digits += static_cast<char>('0' + below(10));
      value = 10 * value + (digits.back() - '0');
    }
    const int exponent = below(2) == 0 ? 0 : below(9) - 6;
    value *= Number(powerOfTen(exponent + 1 - length));
    return digits.insert(1, style_.point) +
           (exponent == 0 ? "" : replacedAll(style_.exponent, "@", std::to_string(exponent)));
  }

  const Style& style_;
  std::mt19937 random_;
};

TEST(RoundTrip, EveryNotationGivesTheMethodBack) {
  for (const Style& style : kStyles) {
    for (unsigned seed = 0; seed < 30; ++seed) {
      MethodWriter writer(style, seed);
      const int s = 1 + static_cast<int>(seed % 6);
      std::string text = style.preamble;
      const Method method{std::nullopt, writer.write(text, "G", s), writer.write(text, "B", s),
                          writer.write(text, "A", s)};
      if (text.starts_with('{')) text += '}';
      if (refusalOf(text) == "read as " + textOf(method)) continue;
      ADD_FAILURE() << text << refusalOf(text);
      break;
    }
  }
}

TEST(RoundTrip, WhatTheProductWritesIsReadBack) {
  for (const WeightedMethod& known : {singlyImplicit3(), singlyImplicit4(), parallel3(), parallel4()}) {
    const Weights symmetric{known.weights.Z + known.weights.Z.transpose(),
                            known.weights.W + known.weights.W.transpose()};
    const Input input = readInput(writeMethod(known.method, symmetric));
    EXPECT_EQ(textOf(input.method), textOf(known.method));
    EXPECT_EQ(textOf(input.method.c.value()), textOf(known.method.c.value()));
    EXPECT_EQ(textOf(input.weights.value().weights.Z), textOf(symmetric.Z));
    EXPECT_EQ(textOf(input.weights.value().weights.W), textOf(symmetric.W));
    EXPECT_TRUE(isZero(input.lastPlaces.G) && input.reading.notes.empty() && input.reading.skipped.empty());
  }
}

}  // namespace
}  // namespace peerstab::testing
