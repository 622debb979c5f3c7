#pragma once

// Where the libcob of the running process keeps the members of its structures.

#include <cstddef>
#include <cstring>

#include "libcob_layout.h"

namespace coboo::gnucobol {

/// libcob's cob_field, which every version has kept as it is.
struct Field {
  std::size_t size = 0;
  void* data = nullptr;
  const void* attributes = nullptr;
};

/// libcob's cob_linage, of which the same holds.
struct Linage {
  struct Page {
    int lines, footing, top, bottom;
  };
  Field* lines;
  Field* counter;
  Field* footing;
  Field* top;
  Field* bottom;
  Page page;  ///< The values of those fields when the page began.
};

enum class Organization : unsigned char { Sequential, LineSequential, Relative, Indexed };
enum class OpenMode : unsigned char { Closed, Input, Output, InputOutput, Extend, Locked };

/// The place of a member in a structure of libcob's.
template <typename T>
struct Member {
  std::size_t offset;

  [[nodiscard]] T get(const std::byte* structure) const {
    T value;
    std::memcpy(&value, structure + offset, sizeof(T[1]));
    return value;
  }
  void set(std::byte* structure, T value) const {
    std::memcpy(structure + offset, &value, sizeof(T[1]));
  }
};

/// A coboo_libcob_layout, with the type of each member.
struct FileLayout {
  const coboo_libcob_layout table;

  std::size_t size = table.file_size;
  Member<unsigned char> version{table.version};
  Member<const char*> selectName{table.select_name};
  Member<Organization> organization{table.organization};
  Member<unsigned char> accessMode{table.access_mode};
  Member<unsigned char> features{table.features};
  Member<OpenMode> openMode{table.open_mode};
  Member<Field*> assign{table.assign};
  Member<Field*> record{table.record};
  /// The item of RECORD VARYING ... DEPENDING ON, which every version keeps next to that.
  Member<Field*> recordLength{table.record + sizeof(void*)};
  Member<Linage*> linage{table.linage};
  Member<std::byte*> keys{table.keys};
  Member<Field*> keyField{table.key_field};  ///< In an entry of those.
  Member<void*> errorFile{table.error_file};
  Member<int> exceptionCode{table.exception_code};

  [[nodiscard]] std::size_t keyCount(const std::byte* file) const;
  /// The field of a key, counted from 0, or null.
  [[nodiscard]] Field* key(const std::byte* file, std::size_t number) const;
};

/// Throws unless some part of the process was compiled with the header of its libcob.
FileLayout layoutOfRunningLibcob();

}  // namespace coboo::gnucobol
