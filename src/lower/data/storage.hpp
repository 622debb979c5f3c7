#pragma once

#include <string>
#include <vector>

#include "emit/code.hpp"
#include "lower/data/operand.hpp"
#include "lower/data/site.hpp"

namespace coboo {

/// The size of the largest item that cobc allows, for views of storage of any size.
inline constexpr std::int32_t kLargestItem = 268435456;
/// The longest literal that every compiler takes, in bytes.
inline constexpr std::size_t kLongestPortableLiteral = 160;

/// The data that one generated program needs besides the user's. Each use gets an item of its own,
/// because a declarative can run in the middle of any statement.
///
/// Integers are USAGE INDEX, the one kind that cobc sets and tests without calling its library.
class Storage {
 public:
  Storage(const Code& code, const Scope& scope);

  std::string site(const SiteText& text);
  /// A static item that holds these bytes. `kind` is part of its name.
  std::string staticText(std::string_view kind, const std::string& bytes);
  Operand temporary(const Type& type);
  /// It gets a name of its own unless one is given.
  std::string integer(std::string name = {});
  /// A group of `count` integers, named `NAME-n (i)`.
  std::string integers(std::size_t count);
  /// An item of the LINKAGE SECTION, for any storage of as many bytes as the integer `size` says.
  std::string view(const std::string& size);
  /// An item of the LINKAGE SECTION of this type. A group is as large as it can be.
  std::string linkage(const Type& type);
  /// Declares a record of this type somewhere else.
  void declareRecord(Code& out, const Type& type) { declare(out, newName("record"), type); }
  /// The same for an item that is as long as this one, with all its elements. Gives its name.
  std::string declareCopy(Code& out, const DataItem& item);
  /// Notes that the frame is used, with this many arguments.
  void useFrame(std::size_t arguments = 0);
  /// Declares a static item, unless one with that entry is declared.
  void declareOnce(const std::string& entry);

  /// The temporaries that may hold references, and must be roots.
  [[nodiscard]] std::vector<std::string> referenceRecords() const;

  /// Each takes the entries for one section.
  void writeStatic(Writer& out);
  void writeTemporaries(Writer& out);
  void writeLinkage(Writer& out);

 private:
  std::string newName(std::string_view kind);
  void declare(Code& out, const std::string& name, const Type& type);
  void declarePart(Code& out, const DataItem& item, int level);
  [[nodiscard]] std::string clausesOf(const Type& type) const;

  Code static_;
  Code temporaries_;
  Code linkage_;
  const Scope& scope_;
  int count_ = 0;
  std::size_t operands_ = 0;
  std::vector<std::string> references_;
  std::vector<std::string> groupsWithReferences_;
  std::vector<std::string> declared_;
};

/// Declares a coboo_frame, whose items are named with `stem` after the prefix.
void declareFrame(Code& out, std::string_view stem, std::size_t operands);
/// The entry that makes a group as long as the integer `size` says, and at most the largest item.
/// A fixed length would do for the statements, but cobc's -fdump reads all of each record.
std::string variableBytes(std::string_view size);

}  // namespace coboo
