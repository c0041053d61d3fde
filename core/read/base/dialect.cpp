#include "dialect.hpp"

#include <array>

namespace peerstab::reader {
namespace {

auto traitSet(std::initializer_list<Trait> traits) {
  decltype(Dialect::traits) set;
  for (const Trait trait : traits) set.set(static_cast<size_t>(trait));
  return set;
}

/// In the order of Notation.
std::array<Dialect, kNotations> dialectTable() {
  using enum Trait;
  return {{
      {"plain text", "plain", Blocks::Keywords, 1,
       traitSet({Informal, Printed, PrintsRows, DottedOperators, Juxtaposition, LinesAreRows, KeepsAxes,
                 ColonRanges, OpenIndexBase})},
      {"MATLAB or Octave", "matlab", Blocks::Keywords, 1,
       traitSet({PrintsRows, DottedOperators, EntrywiseFunctions, PowersFromLeft, SpacedCalls, Concatenates,
                 LinesAreRows, FlatLists, OnlyMatrices, KeepsAxes, ColonRanges, CopiesArguments})},
      {"Python", "python", Blocks::Indents, 0,
       traitSet({PrintsRows, Imports, Unpacks, PercentDivides, DigitGroups, SlashesOperate, SlashesFloor,
                 CaretIsNoPower, SpacedCalls, ListsAndArrays, RowMajor, StrideLast, HalfOpenSlices,
                 NegativeIndices, IndexTakesRows, References, LocalAssignments})},
      {"Julia", "julia", Blocks::Keywords, 1,
       traitSet({PrintsRows, NestedHashComments, PercentDivides, FloatExponents, DigitGroups, DottedOperators,
                 SlashesOperate, WordIntegers, Juxtaposition, TightCoefficients, TypeParameters, Concatenates,
                 LinesAreRows, ColumnLists, ColonRanges, References, ReturnsLastValue})},
      {"Maple", "maple", Blocks::Keywords, 1,
       traitSet({FreeLines, EchoesAssignments, PercentRecalls, DotMultiplies, AddsToDiagonal, Juxtaposition,
                 CallsAnything, AngleBrackets, PadsRows, NegativeIndices, IndexTakesRows, References,
                 ReturnsLastValue})},
      {"Mathematica", "mathematica", Blocks::None, 1,
       traitSet({PercentRecalls, EntrywiseStar, EntrywiseFunctions, DotMultiplies, ThreadsRows,
                 SlashesOperate, SlashesApply, Juxtaposition, SpaceMultiplies, SquareCalls, RowMajor,
                 NegativeIndices, IndexTakesRows, PassesNames, AssignmentsNest})},
      {"Fortran", "fortran", Blocks::Fortran, 1,
       traitSet({IgnoresCase, Preprocessor, PrintsRows, BangComments, Unpacks, PercentSelects, KindSuffixes,
                 EntrywiseStar, EntrywiseFunctions, IntegerDivision, WordIntegers, SpacedCalls, FlatLists,
                 StrideLast, References, PassesNames, Declarations, ImplicitTypes})},
      {"C or C++", "c", Blocks::Braces, 1,
       traitSet({Preprocessor, FreeLines, Unpacks, PercentDivides, TypeSuffixes, IntegerDivision,
                 WordIntegers, CaretIsNoPower, SpacedCalls, Casts, PadsRows, IndexTakesRows, OpenIndexBase,
                 References, Pointers, Declarations, AssignmentsNest})},
      {"LaTeX", "latex", Blocks::None, 1, traitSet({Printed, Equations, Juxtaposition})},
  }};
}

}  // namespace

const Dialect& dialectOf(Notation notation) {
  static const std::array<Dialect, kNotations> table = dialectTable();
  return table[static_cast<size_t>(notation)];
}

std::optional<Notation> notationWithKey(std::string_view key) {
  for (size_t k = 0; k < kNotations; ++k) {
    if (dialectOf(static_cast<Notation>(k)).key == key) return static_cast<Notation>(k);
  }
  return std::nullopt;
}

}  // namespace peerstab::reader
