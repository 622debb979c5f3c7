#pragma once

// The two coboo_frame records of a generated program. Each names only the members that it uses.

#include <cstddef>

#include "emit/code.hpp"

namespace coboo {

/// Through which a program calls the runtime.
struct OwnFrame {
  std::size_t operands = 0;    ///< How many it has room for. With none, the program has no frame.
  bool namesOperands = false;  ///< @address and @size.
  bool namesTarget = false;
  bool namesRecords = false;  ///< @data and @offsets.

  [[nodiscard]] std::size_t size() const;
  /// At level 1 it gets its initial value. At a lower level, its record must start as zeros.
  void declare(Code& out, int level) const;
};

/// The first parameter of a method.
struct InvokersFrame {
  bool namesSelf = false;
  bool namesRecords = false;  ///< @in-data and @in-offsets.
  std::size_t operands = 0;   ///< How many @in-address and @in-size it has.
  bool isPassedOn = false;    ///< The method raises exceptions in it.

  [[nodiscard]] bool namesAny() const { return namesSelf || namesRecords || operands > 0; }
  void declare(Code& out) const;
};

/// Writes a data description entry at level 1, 5, 10 or 15.
void writeEntry(Code& out, int level, std::string_view entry);
/// The level of the parts of an item that is at this one.
constexpr int levelBelow(int level) { return level / 5 * 5 + 5; }

}  // namespace coboo
