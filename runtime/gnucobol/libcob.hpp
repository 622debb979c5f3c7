#pragma once

// The functions of libcob that this library calls.

#include <cstddef>
#include <string_view>

#include "file_layout.hpp"

namespace coboo::gnucobol {

/// The libcob of this process. A file is the address of a cob_file.
class Libcob {
 public:
  /// Throws unless it is a version whose layout is known.
  static const Libcob& get();

  [[nodiscard]] const FileLayout& layout() const { return layout_; }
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

  [[nodiscard]] bool isLaidOutAsKnown(std::byte* file, std::string_view name) const;

  FileLayout layout_;
  int (*isInitialized_)();
  std::byte* (*globals_)();
  std::byte* (*externalAddress_)(const char* name, int size);
  void (*externalFile_)(const char* name, std::byte** file, void* keys, int keyCount, int linage);
  int (*getInt_)(Field*);
  void (*open_)(std::byte* file, int mode, int sharing, Field* status);
  void (*close_)(std::byte* file, Field* status, int option, int forget);
};

/// Whether the field is null or in static storage, and so outlasts the program's activation.
bool isPermanent(const Field* field);

/// Prints the message and ends the run, closing the program's files.
[[noreturn]] void stopRun(const char* message);

}  // namespace coboo::gnucobol
