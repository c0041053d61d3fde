#pragma once

#include <array>
#include <string_view>

namespace peerstab {

/// The shape of G that the designer looks for: diagonal, lower triangular with a constant diagonal, or
/// lower triangular.
enum class DesignKind { Parallel, SinglyImplicit, DiagonallyImplicit };

inline constexpr std::array designKinds{DesignKind::Parallel, DesignKind::SinglyImplicit,
                                        DesignKind::DiagonallyImplicit};

/// As on the command line.
inline std::string_view nameOf(DesignKind kind) {
  if (kind == DesignKind::Parallel) return "parallel";
  return kind == DesignKind::SinglyImplicit ? "singly-implicit" : "diagonally-implicit";
}

}  // namespace peerstab
