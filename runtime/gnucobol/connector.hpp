#pragma once

// Many file connectors behind one EXTERNAL file.
//
// Compiled programs hold the address of one cob_file. The connector that they use is resident: its
// state is there. The others are parked. An open one is parked in a berth, a cob_file on libcob's
// own list, so that libcob closes it at the end of the run like any other file.

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "coboo/coboo.h"
#include "libcob.hpp"
#include "page_state.hpp"

namespace coboo::gnucobol {

class Connector;

/// An EXTERNAL file. It lasts as long as the process.
struct SharedFile {
  static SharedFile& named(std::string_view name);
  explicit SharedFile(std::string_view name);

  /// GnuCOBOL 4 points the file at the fields of each program that declares it, when that first
  /// runs. Those of a RECURSIVE program are on the stack, so this goes back to the first ones.
  void repair();
  /// The field, or a copy if it is on the stack. A RECURSIVE program notes its files as it
  /// starts, so the first fields are still there to be copied.
  Field* lasting(Field* field);

  std::byte* live;
  std::vector<std::byte> unused;  ///< As it was before any statement: how each connector starts.
  std::size_t recordSize;
  std::optional<Linage> linage;
  Field* relativeKey = nullptr;
  std::deque<Field> copiedFields;
  std::vector<std::byte> keyEntries;  ///< What `repair` puts back.
  Connector* resident = nullptr;
};

class Connector : public coboo_resource {
 public:
  explicit Connector(SharedFile& file);
  Connector(const Connector&) = delete;
  Connector& operator=(const Connector&) = delete;
  /// Closes the file if it is open.
  ~Connector();

  void select() {
    if (file_.resident != this) moveIn();
    file_.repair();
    if (page_) page_->repair();
  }
  /// libcob tells keys by address, and each program has its own storage for a split key.
  void useSplitKey(int number, void* key) const;
  /// Of the record last read or written.
  [[nodiscard]] std::size_t recordSize() const;
  [[nodiscard]] std::int32_t linageCounter() const { return page_ ? page_->counter() : 0; }

 private:
  void moveIn();
  void park();
  void leaveBerth();

  SharedFile& file_;
  std::vector<std::byte> closedState_;  ///< Where it is parked without a berth.
  std::byte* berth_ = nullptr;
  std::optional<PageState> page_;
  // State that libcob keeps in fields which the cob_file only points to.
  std::size_t recordSize_;   ///< REWRITE needs the size of the record last read.
  std::string relativeKey_;  ///< DELETE needs its number, also with no RELATIVE KEY clause.
  // For libcob's warning when it closes a parked file.
  std::string path_;
  Field pathField_;
};

}  // namespace coboo::gnucobol
