// The order conditions of a method as it was typed, as functions of its own entries.
#pragma once

#include <map>

#include "input.hpp"
#include "residuals.hpp"

namespace peerstab {

/// They come in levels, of rising order.
class Conditions {
 public:
  enum class Kind {
    Order,
    /// With one more level after that of order 1: the rows of a Runge-Kutta table sum to the stated nodes.
    OrderAndNodes,
    /// As if the nodes of a peer method were not given.
    OrderWithoutNodes,
    StageOrder
  };

  struct Entry {
    const Coefficient* of;
    Index row;
    Index column;

    const Number& value() const { return of->value(row, column); }
    const Written& written() const { return of->writtenAt(row, column); }
  };

  /// `input` must outlive this.
  explicit Conditions(const Input& input, Kind kind = Kind::Order);

  const std::vector<Entry>& entries() const { return entries_; }
  std::vector<Number> values() const;

  /// Null if the method has none of that name.
  const Coefficient* coefficient(std::string_view name) const;

  /// Up to the highest order that is looked at. None where B follows from the nodes, and so meets them.
  int levels() const { return levels_; }

  /// The order of a method for which so many levels hold.
  int orderWith(int levels) const;

  bool isNodeLevel(int level) const { return kind_ == Kind::OrderAndNodes && level == 1; }

  /// Whether the level has one residual for each row.
  bool isByRows(int level) const;

  /// The first `count` levels at these values of the entries; fewer if the others are not defined.
  template <class T>
  residuals::Levels<T> at(const std::vector<T>& x, int count) const;

  /// How many of the first `most` levels hold exactly.
  int holdExactly(const std::vector<Number>& x, int most) const;

 private:
  struct Block {
    size_t start;
    Index rows;
    Index columns;
  };

  template <class T>
  residuals::Rows<T> rowsOf(const std::vector<T>& x, const char* name) const;
  template <class T>
  residuals::Column<T> columnOf(const std::vector<T>& x, const char* name) const;
  template <class T>
  residuals::Levels<T> ofPeer(const std::vector<T>& x, int count) const;
  template <class T>
  residuals::Levels<T> ofRungeKutta(const std::vector<T>& x, int count) const;

  Family family_;
  Kind kind_;
  int levels_;
  std::vector<Entry> entries_;
  std::map<std::string, Block, std::less<>> blocks_;
};

template <class T>
residuals::Rows<T> Conditions::rowsOf(const std::vector<T>& x, const char* name) const {
  const auto found = blocks_.find(name);
  residuals::Rows<T> rows;
  for (Index i = 0; found != blocks_.end() && i < found->second.rows; ++i) {
    const T* first = &x[found->second.start + i * found->second.columns];
    rows.emplace_back(first, first + found->second.columns);
  }
  return rows;
}

template <class T>
residuals::Column<T> Conditions::columnOf(const std::vector<T>& x, const char* name) const {
  const Block& block = blocks_.find(name)->second;
  return {&x[block.start], &x[block.start] + block.rows};
}

template <class T>
residuals::Levels<T> Conditions::ofPeer(const std::vector<T>& x, int count) const {
  std::optional<residuals::Rows<T>> G = rowsOf(x, "G");
  if (G->empty()) {
    const residuals::Rows<T> H = rowsOf(x, "H");
    G->assign(H.size(), residuals::Column<T>(H.size(), T(0)));
    for (size_t i = 0; i < H.size(); ++i) (*G)[i][i] = T(1);
    G = residuals::solved(H, std::move(*G));
    if (!G) return {};
  }
  // Only with one stage does a B from the nodes leave a condition to check.
  const residuals::Rows<T> B = blocks_.contains("B") ? rowsOf(x, "B") : residuals::Rows<T>{{T(1)}};
  return blocks_.contains("c") ? residuals::ofPeer(columnOf(x, "c"), *G, B, rowsOf(x, "A"), count)
                               : residuals::ofPeerWithoutNodes(*G, B, rowsOf(x, "A"), count);
}

template <class T>
residuals::Levels<T> Conditions::ofRungeKutta(const std::vector<T>& x, int count) const {
  const residuals::Rows<T> A = rowsOf(x, "A");
  const residuals::Column<T> b = columnOf(x, "b");
  if (kind_ == Kind::StageOrder) return residuals::ofStages(A, b, count);
  if (kind_ == Kind::Order || count < 2) return residuals::ofRungeKutta(A, b, count);
  residuals::Column<T> rest = columnOf(x, "c");
  const residuals::Column<T> sums = residuals::times(A, residuals::Column<T>(b.size(), T(1)));
  for (size_t i = 0; i < rest.size(); ++i) rest[i] -= sums[i];
  residuals::Levels<T> levels = residuals::ofRungeKutta(A, b, count - 1);
  levels.insert(levels.begin() + 1, std::move(rest));
  return levels;
}

template <class T>
residuals::Levels<T> Conditions::at(const std::vector<T>& x, int count) const {
  checkpoint();
  count = std::min(count, levels_);
  if (count == 0) return {};
  switch (family_) {
    case Family::Peer:
      return ofPeer(x, count);
    case Family::RungeKutta:
      return ofRungeKutta(x, count);
    case Family::Multistep:
      return residuals::ofMultistep(columnOf(x, "alpha"), columnOf(x, "beta"), count);
    case Family::GeneralLinear:
      break;
  }
  return residuals::ofGeneralLinear(rowsOf(x, "A"), rowsOf(x, "U"), rowsOf(x, "B"), rowsOf(x, "V"), count);
}

extern template residuals::Levels<Number> Conditions::at(const std::vector<Number>&, int) const;

}  // namespace peerstab
