#pragma once

#include <map>
#include <string>
#include <vector>

#include "../base/given_name.hpp"

namespace peerstab {

struct ReadOptions {
  /// Names in the text and the coefficient each stands for, as in {"R", "G"}; "" sets a name aside.
  std::map<std::string, std::string> roles;
  /// The name of one of the text's methods.
  std::string method = {};
  /// The language that the file's name suggests, such as "matlab". It decides where the text does not.
  std::string notation = {};
  std::vector<GivenName> given = {};
};

}  // namespace peerstab
