#include "grid.hpp"

#include <algorithm>

namespace peerstab::reader {

size_t usedCells(const Cells& row) {
  size_t count = row.size();
  while (count > 0 && row[count - 1].empty()) --count;
  return count;
}

bool removeHeadings(Grid& grid) {
  const auto start = [](const Cells& row) -> size_t {
    return std::find_if(row.begin(), row.end(), [](Range cell) { return !cell.empty(); }) - row.begin();
  };
  const auto holds = [](const Cells& row, size_t j, size_t index) {
    return j < row.size() && row[j].size() == 1 && row[j][0].text == std::to_string(index);
  };
  if (grid.size() < 3) return false;
  const size_t n = grid.size() - 1;
  const size_t top = start(grid[0]);
  const size_t left = start(grid[1]);
  const size_t base = holds(grid[0], top, 0) ? 0 : 1;
  if (usedCells(grid[0]) != top + n || (top <= left && grid[0].size() != top + n)) return false;
  for (size_t k = 0; k < n; ++k) {
    if (!holds(grid[0], top + k, base + k) || !holds(grid[k + 1], left, base + k)) return false;
  }
  grid.erase(grid.begin());
  for (Cells& row : grid) row.erase(row.begin(), row.begin() + static_cast<long>(left) + 1);
  return true;
}

bool isSparse(const Grid& grid) {
  return std::all_of(grid.begin(), grid.end(), [](const Cells& row) {
    return row.size() == 2 && row[0].size() == 5 && row[0][0].is("(") && row[0][2].is(",") &&
           row[0][4].is(")");
  });
}

void tidy(Grid& grid) {
  const auto filled = [](const Cells& row) {
    return std::count_if(row.begin(), row.end(), [](Range cell) { return !cell.empty(); });
  };
  const bool full = std::all_of(grid.begin(), grid.end(), [&](const Cells& row) {
    return filled(row) == static_cast<long>(grid.size());
  });
  size_t margin = std::string_view::npos;
  size_t width = 0;
  for (Cells& row : grid) {
    if (full) std::erase_if(row, [](Range cell) { return cell.empty(); });
    margin = std::min<size_t>(
        margin, std::find_if(row.begin(), row.end(), [](Range cell) { return !cell.empty(); }) - row.begin());
    width = std::max(width, usedCells(row));
  }
  for (Cells& row : grid) {
    if (usedCells(row) < row.size()) row.resize(std::min(width, row.size()));
    row.erase(row.begin(), row.begin() + static_cast<long>(std::min(margin, row.size())));
  }
}

void appendGrid(Tokens& out, const Grid& grid, Place place) {
  out.push_back(symbolAt(kGridOpen, place));
  for (const Cells& row : grid) {
    if (&row != grid.data()) out.push_back(symbolAt(";", out.back().place));
    for (const Range& cell : row) {
      if (&cell != row.data()) out.push_back(symbolAt(",", out.back().place));
      if (const size_t k = findSymbol(cell, ", ;"); k < cell.size()) {
        out.push_back(badAt("A cell holds one entry. Write a decimal point, and no thousands separator.",
                            cell[k].place));
      } else {
        append(out, cell);
      }
    }
  }
  out.push_back(symbolAt(kGridClose, out.back().place));
}

void appendDefinition(Tokens& out, std::string_view name, const Grid& grid, Place place) {
  append(out, Tokens{newlineAt(place), nameAt(name, place), symbolAt("=", place)});
  appendGrid(out, grid, place);
  out.push_back(newlineAt(place));
}

void appendTableau(Context& context, Tokens& out, const Grid& stages, const Grid& weights, Place place) {
  const size_t s = stages.size();
  context.here = place;
  if (s > kMaxStages) context.refuse("This method is too large: the limit is 64 stages.");
  Grid c(1);
  Grid A;
  Tokens misfit;
  for (const Cells& stage : stages) {
    c[0].push_back(stage[0]);
    Cells& row = A.emplace_back(stage.begin() + 1, stage.end());
    // Only the entries from the diagonal on may be left out; any other short row is a slip.
    if (usedCells(row) > s || row.size() + 1 < A.size() || (row.size() > A.size() && row.size() < s)) {
      misfit = {badAt(context.source.keep("This row of the tableau does not fit its " + std::to_string(s) +
                                          " stages."),
                      stage[0].empty() ? place : stage[0][0].place),
                numberAt("0", place)};
      row = {misfit};
      break;
    }
    row.resize(s);
  }
  if (usedCells(c[0]) > 0) appendDefinition(out, "c", c, place);
  appendDefinition(out, "A", A, place);
  for (size_t k = 0; k < weights.size(); ++k) {
    Cells row = weights[k];
    if (row.size() > s) row.resize(std::max(s, usedCells(row)));
    const Place at = row.empty() || row[0].empty() ? place : row[0][0].place;
    appendDefinition(out, k == 0 ? "b" : context.source.keep("bhat" + (k == 1 ? "" : std::to_string(k))),
                     {row}, at);
  }
  context.note("The Butcher tableau on " + context.lineName(place) + " was read as c, A and b" +
               (weights.size() > 1 ? ", with b from its first row of weights." : "."));
}

}  // namespace peerstab::reader
