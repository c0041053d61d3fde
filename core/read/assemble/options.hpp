#pragma once

#include <map>
#include <string>

namespace peerstab {

struct ReadOptions {
  /// Names in the text and the coefficient each stands for, as in {"R", "G"}; "" sets a name aside.
  std::map<std::string, std::string> roles;
};

}  // namespace peerstab
