#pragma once

#include <string>
#include <vector>

#include "lower/data/items.hpp"

namespace coboo {

/// A file of an object, a factory or a method that shares its own data, as one generated program
/// declares it.
///
/// cobc has one connector for each FD, tied to fixed storage. So every program declares the file as
/// one EXTERNAL FD, whose records and control items are stand-ins. A statement first makes the
/// object's own connector the resident one and copies its data in, and afterwards copies it out.
class SharedFile {
 public:
  SharedFile(Context& context, const DataItem& file);

  /// The name of the stand-in for the file, a part of its records or an item that its clauses name.
  [[nodiscard]] std::string standInFor(const DataItem& item) const;
  /// The name of the file's slot.
  [[nodiscard]] std::string connector() const { return local_ + "-connector"; }
  [[nodiscard]] bool isSort() const;
  /// Whether the item is outside the file's records, and has a stand-in.
  [[nodiscard]] bool isControlItem(const DataItem& item) const;

  void writeSelect(Writer& out);
  void writeDescription(Writer& out);
  void writeWorkingStorage(Writer& out);

  /// Shows the runtime the file, before a RECURSIVE program's first activation can end.
  void writeIntroduction();
  void writeCopyIn(bool usesKeys);
  /// Does nothing if it has been done since the last copy in.
  void writeCopyOut();
  /// A SORT sets its file's status after its procedures have copied the rest out.
  void writeStatusCopyOut();
  /// The record just read, at the size that it had.
  Operand recordRead();
  Operand linageCounter();

 private:
  [[nodiscard]] Names standInNames() const;
  /// The items outside the records that the SELECT, the FD or a DEPENDING phrase names.
  [[nodiscard]] std::vector<const DataItem*> controlItems() const;
  /// Makes the object's connector the resident one.
  void writeSelection();
  void moveControlItem(const DataItem& item, bool in);
  void moveRecordArea(bool in);

  Context& context_;
  const DataItem& file_;
  const Scope& home_;
  std::string local_;     ///< Starts the names of this program's items for the file.
  std::string external_;  ///< The name that all programs share.
};

/// Edits that keep a file's ASSIGN clause naming the same physical file. The word after EXTERNAL
/// must not be respelled. For a name that is left out or undeclared, cobc would make an item of its
/// own in each program that declares a shared file, so `namesByLiteral` makes it a literal.
std::vector<Edit> assignmentEdits(const DataItem& file, bool namesByLiteral);

}  // namespace coboo
