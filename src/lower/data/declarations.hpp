#pragma once

#include <unordered_set>
#include <vector>

#include "lower/data/entries.hpp"

namespace coboo {

/// The user's data that one generated program declares: all of its own source element's, and as
/// much of the enclosing class's as it names. Making it settles the context's names.
class Declarations {
 public:
  explicit Declarations(Context& context);

  /// A record, file, constant or index-name, and where it goes.
  struct Placed {
    const DataItem* item;
    Section section;
    Placement placement;
  };
  [[nodiscard]] const std::vector<Placed>& placed() const { return placed_; }

  /// The records in a section that have storage there and may hold references.
  [[nodiscard]] std::vector<const DataItem*> rootsIn(std::initializer_list<Section> sections) const;
  /// What follows ADDRESS OF for a record, an index-name or a file's connector.
  [[nodiscard]] std::string slotName(const DataItem& item) const;

  /// Whether that can stand in the USING phrase of the procedure division header.
  [[nodiscard]] bool canBeParameter(const DataItem& item) const;

  /// Lays out the user's entries, with their comments, ahead of `write`.
  void prepareEntries();
  /// Writes the environment and data divisions, once the context's storage is settled.
  void write(Writer& out, Writer&& moreLinkage);

 private:
  void place(const DataItem& item);
  void settleNames();
  void renameUnusable();
  void findMarkupRecords();
  void findBasedRecords();
  [[nodiscard]] Section writtenIn(const Placed& placed) const;
  void renameHidden(const DataItem& outer, const std::vector<const DataItem*>& nearer);
  void writeFileControl(Writer& out);
  Names repeatTypes(Section section, Writer& out);
  void writeBasedRecord(const Placed& placed, Section section, const Names& names, Writer& out);
  Writer sectionEntries(Section section);
  [[nodiscard]] bool declaresAsShared(const DataItem& file) const;

  Context& context_;
  std::vector<Placed> placed_;
  std::vector<Writer> entries_;  ///< For each section.
  /// Records that belong in the LINKAGE SECTION, but that the target cannot compile there.
  std::unordered_set<const DataItem*> based_;
};

/// Whether SET ADDRESS OF applies to an item of the LINKAGE SECTION.
bool hasOwnAddress(const DataItem& item);

/// cobc frees such an item at exit wherever it points, and shares its address among activations
/// (Quirk::LocalBasedItemIsShared). A method declares it in the LINKAGE SECTION instead.
bool isLocalBased(const DataItem& item);

}  // namespace coboo
