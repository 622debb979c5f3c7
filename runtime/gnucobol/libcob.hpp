#pragma once

// What this library knows of libcob: a few functions, and where a few members of cob_file are.

#include <cstddef>
#include <cstring>
#include <string>
#include <string_view>

namespace coboo::gnucobol {

/// libcob's cob_field.
struct Field {
  std::size_t size = 0;
  void* data = nullptr;
  const void* attributes = nullptr;
};

/// libcob's cob_linage.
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

/// One version's cob_file.
struct FileLayout {
  std::string_view namePrefix;  ///< What cobc puts before the name of an EXTERNAL file.
  std::size_t size;
  std::size_t slack;  ///< What libcob allocates beyond `size`.
  bool indexedFiles;  ///< Whether swapping them is known to be sound.
  unsigned char expectedVersion;
  Member<unsigned char> version;
  Member<Organization> organization;
  Member<unsigned char> accessMode;
  Member<unsigned char> features;
  Member<OpenMode> openMode;
  Member<int> descriptor;
  Member<Field*> assign;
  Member<Field*> record;
  Member<Linage*> linage;
  Member<std::byte*> keys;
  Member<int> keyCount;
  std::size_t keySize;
  Member<Field*> keyField;  ///< In a cob_file_key.

  /// The field of a key, counted from 0, or null.
  [[nodiscard]] Field* key(const std::byte* file, int number) const {
    if (number < 0 || number >= keyCount.get(file)) return nullptr;
    return keyField.get(keys.get(file) + number * keySize);
  }
};

/// The libcob of this process. A file is the address of a cob_file.
class Libcob {
 public:
  /// Throws unless it is a version whose layout is known.
  static const Libcob& get();

  [[nodiscard]] const FileLayout& layout() const { return *layout_; }
  /// False once libcob has ended the run, and freed its files.
  [[nodiscard]] bool running() const { return isInitialized_() != 0; }
  [[nodiscard]] int valueOf(Field* field) const { return field != nullptr ? getInt_(field) : 0; }

  /// Throws unless a program has declared this file and not opened it.
  [[nodiscard]] std::byte* unusedExternalFile(std::string_view name) const;
  [[nodiscard]] bool isOpen(const std::byte* file) const;
  /// Closes the file if it is open. The program's exception status stays as it was.
  void close(std::byte* file) const;
  /// Puts `storage` on the list of files that libcob closes when the run ends, however it ends,
  /// and that COMMIT unlocks. It stays there, so it must never be freed. `model` is a closed file.
  void enrol(std::byte* storage, const std::byte* model) const;

 private:
  Libcob();

  const FileLayout* layout_;
  int (*isInitialized_)();
  std::byte* (*globals_)();
  std::byte* (*externalAddress_)(const char* name, int size);
  int (*getInt_)(Field*);
  void (*open_)(std::byte* file, int mode, int sharing, Field* status);
  void (*close_)(std::byte* file, Field* status, int option, int forget);
};

/// Whether the field is null or in static storage, and so outlasts the program's activation.
bool isPermanent(const Field* field);

/// Prints the message and ends the run, closing the program's files.
[[noreturn]] void stopRun(const char* message);

}  // namespace coboo::gnucobol
