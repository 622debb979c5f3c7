#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "driver/files.hpp"
#include "syntax/parse.hpp"

namespace coboo {

/// Which files define which classes, interfaces and separate methods, at one level of the search.
class ClassIndex {
 public:
  enum class Key : std::uint8_t { ExternalName, Name, MethodOwner };

  struct Entry {
    std::string path;
    std::string name;
  };

  /// Indexes the .cob, .cbl and .cls files in a folder, ignoring what is wrong with them. A folder
  /// that cannot be read is empty. The files in `known` are left out unread.
  static ClassIndex ofFolder(const std::string& folder, const PreprocessOptions& options,
                             const FileSet& known);

  void add(const std::string& path, std::span<const Definition> definitions);

  /// Ignores case.
  [[nodiscard]] std::span<const Entry> find(Key key, std::string_view name) const;
  /// Of the classes and interfaces, in the order in which they were added.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

 private:
  std::unordered_map<std::string, std::vector<Entry>> entries_;
  std::vector<std::string> names_;
};

/// False only for text that is seen, without preprocessing it, to hold nothing but programs.
bool mayDefineClasses(std::string_view text);

}  // namespace coboo
