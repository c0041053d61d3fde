#pragma once

#include <stdexcept>
#include <string>

namespace peerstab {

/// Bad input, with its cause and place. Lines and columns count from 1, in Unicode code points.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause, int line = 1, int column = 1, int length = 1)
      : std::runtime_error(cause), line_(line), column_(column), length_(length) {}

  int line() const { return line_; }
  int column() const { return column_; }
  int length() const { return length_; }

  /// A name that the text uses as a number, and does not define.
  std::string unknownName;

 private:
  int line_;
  int column_;
  int length_;
};

}  // namespace peerstab
