#pragma once

#include <string>
#include <vector>

#include "lower/values.hpp"

namespace coboo {

/// A file of an object, a factory or a re-entrant method, as one generated program declares it.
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

  void writeSelect(Writer& out);
  void writeDescription(Writer& out);
  void writeWorkingStorage(Writer& out);

  /// Makes the object's connector the resident one.
  void writeSelection();
  void writeCopyIn(bool usesKeys);
  /// Does nothing if it has been done since the last copy in.
  void writeCopyOut();
  /// The record just read, at the size that it had.
  Operand recordRead();

 private:
  [[nodiscard]] Names standInNames() const;
  /// The items outside the records that the SELECT, the FD or a DEPENDING phrase names.
  [[nodiscard]] std::vector<const DataItem*> controlItems() const;
  [[nodiscard]] std::vector<Index> splitKeys() const;
  void moveRecordArea(bool in);

  Context& context_;
  const DataItem& file_;
  const Scope& home_;
  std::string local_;     ///< Starts the names of this program's items for the file.
  std::string external_;  ///< The name that all programs share.
};

/// The SELECT entry of a file; empty if it has none.
Range selectOf(const DataItem& file);
/// The longest of a file's records; null if it has none.
const DataItem* largestRecord(const DataItem& file);

}  // namespace coboo
