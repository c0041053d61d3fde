// Tables of cells, as the layers find them in print and in spreadsheets, written out as statements.
#pragma once

#include "../syntax/cells.hpp"

namespace peerstab::reader {

using Grid = std::vector<Cells>;

void appendGrid(Tokens& out, const Grid& grid, Place place);

/// The statement "name = grid", on a line of its own.
void appendDefinition(Tokens& out, std::string_view name, const Grid& grid, Place place);

/// The definitions of c, A and b. The first cell of each stage is its node; further rows of weights belong
/// to embedded methods. Rows may end early.
void appendTableau(Context& context, Tokens& out, const Grid& stages, const Grid& weights, Place place);

/// The number of cells up to the last that is not empty.
size_t usedCells(const Cells& row);

/// Removes the numbers that head the rows and the columns of a table; returns whether there were any.
bool removeHeadings(Grid& grid);

/// MATLAB prints a sparse matrix as rows "(i,j) entry".
bool isSparse(const Grid& grid);

/// Drops the empty columns around a block, and the tabs that only align its entries.
void tidy(Grid& grid);

}  // namespace peerstab::reader
