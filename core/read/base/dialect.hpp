// What differs between the notations. Each is one row of traits, and no other file asks which one is at hand.
#pragma once

#include <bitset>
#include <optional>
#include <string_view>

namespace peerstab::reader {

enum class Notation { Plain, Matlab, Python, Julia, Maple, Mathematica, Fortran, C, Latex };
constexpr size_t kNotations = 9;

/// What encloses the body of a loop, a branch or a function.
enum class Blocks { None, Keywords, Indents, Braces, Fortran };

enum class Trait {
  // The text.
  Informal,   ///< Typed or copied from a page: remarks, labelled rows and lost superscripts.
  Printed,    ///< Mathematics for people: I is the identity, and a constant may follow its use.
  Equations,  ///< Statements hold in any order, and are no commands.
  IgnoresCase,
  Preprocessor,       ///< # starts a directive and // a comment. There is no console.
  PrintsRows,         ///< A matrix may stand as rows of numbers below its name.
  FreeLines,          ///< A line end ends no statement.
  EchoesAssignments,  ///< Unless a colon ends them.
  Imports,            ///< "as" renames libraries and functions, and ... continues a console's command.

  // Comments and numbers.
  NestedHashComments,
  BangComments,
  Unpacks,         ///< (* starts no comment.
  PercentSelects,  ///< m%G
  PercentDivides,  ///< The remainder.
  PercentRecalls,  ///< The last result.
  KindSuffixes,    ///< 1.0_dp. A number without a kind or a d has single precision.
  TypeSuffixes,    ///< 1.0f. A leading 0 makes an integer octal.
  FloatExponents,  ///< 1f-3
  DigitGroups,     ///< 1_0 is ten.

  // Operators.
  DottedOperators,
  EntrywiseStar,
  EntrywiseFunctions,
  DotMultiplies,
  AddsToDiagonal,  ///< A number that is added to a matrix.
  ThreadsRows,     ///< A vector's entries pair with the rows of a matrix.
  SlashesOperate,  ///< // is never a comment.
  SlashesFloor,
  SlashesApply,  ///< x // f
  IntegerDivision,
  WordIntegers,  ///< Integers overflow at 64 bits.

  CaretIsNoPower,
  PowersFromLeft,
  Juxtaposition,      ///< 2 x is a product.
  SpaceMultiplies,    ///< So is x 2, and with the rank of *.
  TightCoefficients,  ///< 1/2x is 1/(2x).
  SquareCalls,        ///< f[x], and X[[i]] for an entry.
  SpacedCalls,        ///< f (x)
  CallsAnything,      ///< 2(x) calls the constant function 2.
  TypeParameters,     ///< Matrix{T}, T[1, 2] and T(1).
  Casts,

  // Lists and indices.
  Concatenates,  ///< Brackets join blocks, and spaces separate entries.
  LinesAreRows,
  FlatLists,       ///< A list of lists is one long list.
  ColumnLists,     ///< [1, 2] and 1:2 are columns.
  AngleBrackets,   ///< <1, 2>, with sets in braces and the shapes of matrices.
  PadsRows,        ///< Short rows end in zeros.
  ListsAndArrays,  ///< Lists, arrays and matrices each have their own arithmetic.
  RowMajor,        ///< A matrix is a list of rows, and a vector is neither row nor column.
  OnlyMatrices,    ///< A number is a matrix too.
  KeepsAxes,       ///< A slice stays a row or a column, and an assignment may enlarge a matrix.
  ColonRanges,     ///< 1:3 and 1:2:5 are values.
  StrideLast,      ///< The slice from:to:step.
  HalfOpenSlices,
  NegativeIndices,  ///< They count from the end.
  IndexTakesRows,   ///< X[1] is a row.
  OpenIndexBase,    ///< The indices that occur tell whether they count from 0 or from 1.

  // Names.
  References,       ///< Two names may share their entries.
  CopiesArguments,  ///< No call changes its arguments.
  PassesNames,      ///< A call may change even a number.
  Pointers,
  Declarations,      ///< Names have types and sizes, and a function assigns to those around it.
  ImplicitTypes,     ///< I to N start the names of integers.
  AssignmentsNest,   ///< f(x = 1) assigns, and names no argument.
  LocalAssignments,  ///< A function never assigns to a name around it, and does not see those of its class.
  ReturnsLastValue,
  Count
};

struct Dialect {
  std::string_view name;
  /// Its name in the option "notation".
  std::string_view key;
  Blocks blocks;
  int indexBase;
  std::bitset<static_cast<size_t>(Trait::Count)> traits;

  bool has(Trait trait) const { return traits[static_cast<size_t>(trait)]; }
};

const Dialect& dialectOf(Notation notation);
std::optional<Notation> notationWithKey(std::string_view key);

}  // namespace peerstab::reader
