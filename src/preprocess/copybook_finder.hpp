#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "preprocess/token_stream.hpp"

namespace coboo {

struct CopybookSearch {
  std::optional<std::string> path;
  std::string identity;            ///< The same for every path to one file.
  std::vector<std::string> tried;  ///< If it was not found.
};

/// Looks where cobc does, and then beside the source.
class CopybookFinder {
 public:
  CopybookFinder(const PreprocessOptions& options, std::string_view mainFile);

  /// `library` may be empty. `from` is the file with the COPY statement.
  const CopybookSearch& find(const std::string& name, const std::string& library,
                             std::string_view from);
  [[nodiscard]] const std::string& mainIdentity() const { return mainIdentity_; }

 private:
  [[nodiscard]] std::vector<std::string> candidates(const std::string& name,
                                                    const std::string& library,
                                                    const std::string& folder) const;
  CopybookSearch search(std::vector<std::string> paths);
  std::optional<std::string> spellingOnDisk(const std::string& path);

  std::vector<std::string> folders_;
  std::vector<std::string> extensions_;
  std::string mainFolder_;
  std::string mainIdentity_;
  std::map<std::tuple<std::string, std::string, std::string>, CopybookSearch> searches_;
  /// For each folder, its entries by their upper-case names.
  std::map<std::string, std::map<std::string, std::string>> listings_;
};

}  // namespace coboo
