#pragma once

#include <span>
#include <string>
#include <vector>

#include "lower/data/operand.hpp"
#include "lower/data/site.hpp"
#include "lower/data/temporaries.hpp"

namespace coboo {

/// The size of the largest item that cobc allows, for views of storage of any size.
inline constexpr std::int32_t kLargestItem = 268435456;
/// The longest literal that every compiler takes, in bytes.
inline constexpr std::size_t kLongestPortableLiteral = 160;

/// The data that one generated program needs besides the user's.
///
/// Integers are USAGE INDEX, the one kind that cobc sets and tests without calling its library.
class Storage {
 public:
  Storage(const Code& code, const Scope& scope, Home home);

  Descriptions descriptions;
  Temporaries temporaries;
  OwnFrame frame;
  InvokersFrame invoker;

  std::string site(const SiteText& text);
  /// A static item that holds these bytes. `kind` is part of its name.
  std::string staticText(std::string_view kind, const std::string& bytes);
  /// The same for several texts, end to end, each on lines of its own.
  std::string staticTexts(std::string_view kind, std::span<const std::string> texts);
  /// An integer that gives a name to a number of the runtime's interface.
  std::string constant(std::string_view name, int value);
  Operand temporary(const Type& type);
  /// It gets a name of its own unless one is given.
  std::string integer(std::string name = {});
  /// A group of `count` integers, named `NAME-n (i)`.
  std::string integers(std::size_t count);
  /// An item of the LINKAGE SECTION, for any storage of as many bytes as the integer `size` says.
  std::string view(const std::string& size);
  /// An item of the LINKAGE SECTION of this type. A group is as large as it can be.
  std::string linkage(const Type& type);
  /// Notes that the frame is used, with this many arguments.
  void useFrame(std::size_t arguments = 0);
  /// Declares a static item, unless one with that entry is declared.
  void declareOnce(const std::string& entry);

  /// Decides where the temporaries go, and gives the size of the work record. Nothing may be added
  /// afterwards.
  std::size_t settle() { return temporaries.settle(frame); }
  /// Adds the generated entries that belong in a section.
  void write(Writer& out, Section section);

 private:
  Code static_;
  Code linkage_;
  std::vector<std::string> declared_;
};

/// The entry that makes a group as long as the integer `size` says, and at most the largest item.
/// A fixed length would do for the statements, but cobc's -fdump reads all of each record.
std::string variableBytes(std::string_view size);

}  // namespace coboo
