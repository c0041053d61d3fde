// What really differs between notations. Each layer turns its part into plain statements of the one grammar.
#pragma once

#include <optional>

#include "../base/token.hpp"

namespace peerstab::reader {

/// Finds the notation, and applies its layers.
Tokens tokenize(Context& context, std::optional<Notation> suggested, std::optional<Notation>& rival);

/// The text of the comments, without their marks; everything else is left blank.
std::string commentsAlone(const Context& context);

/// Whether there is LaTeX outside the comments and strings of other languages.
bool isLatex(std::string_view text);
Tokens lexLatex(Context& context);

/// If the columns fit fixed-form Fortran, the text with its comments, continuation marks and the line ends
/// before those blanked out. `continued` tells whether there were such marks.
std::optional<std::string> inFreeForm(std::string_view text, bool& continued);

/// Expands C's macros, and turns the constant ones into definitions.
void expandMacros(Context& context, Tokens& tokens);

/// Replaces the short names that Python code gives to libraries and functions, as in "R = sympy.Rational".
void resolveAliases(Context& context, Tokens& tokens);

/// Removes a console's prompts, and marks its output as the echo of a name. Returns whether there were any.
bool removePrompts(Context& context, Tokens& tokens);

/// Whether the tokens are "(3)" or "(3.2)".
bool isEquationNumber(Range tokens);

/// Removes equation numbers and the dashes of lists, and gives each labelled entry of a table a line.
void removePageMarks(Context& context, Tokens& tokens);

/// Turns rows of numbers under a label, and Butcher tableaus, into definitions.
void readBlocks(Context& context, Tokens& tokens, bool console);

}  // namespace peerstab::reader
