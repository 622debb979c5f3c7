#pragma once

#include <span>
#include <string>
#include <vector>

#include "driver/process.hpp"
#include "driver/program_parts.hpp"
#include "driver/workspace.hpp"

namespace coboo {

/// Messages call a translation without line markers by its source's name and this.
inline constexpr std::string_view kTranslatedSuffix = " (translated)";

/// What a step of the build made, and what the tool said, in the user's names.
struct Product {
  std::string path;  ///< In the workspace.
  ProcessResult result;
};

/// Compiles and links in a workspace. Threads may share it.
class Cobc {
 public:
  Cobc(const Project& project, Workspace& workspace);

  [[nodiscard]] const std::string& name() const { return command_.front(); }
  /// Differs between two compilers, and between two sets of options.
  [[nodiscard]] std::string identity() const;

  /// Makes an object file.
  [[nodiscard]] Product compile(const TranslatedUnit& file, bool isMain) const;
  /// Has the compiler judge the file, as far as writing C but not compiling it.
  [[nodiscard]] ProcessResult check(const TranslatedUnit& file) const;
  /// Makes the object that tells the runtime how this compiler's libcob lays out a file.
  [[nodiscard]] Product compileLibcobLayout() const;
  /// Whether any of these files, or of the objects among the user's options, may need that one.
  [[nodiscard]] bool needsLibcobLayout(std::span<const TranslatedUnit> files) const;
  /// Makes an executable, a module or, for `build -c`, one object file, which messages call
  /// `shownAs`. If `firstWins`, a program that two of the objects define is the earlier one's.
  [[nodiscard]] Product link(std::span<const std::string> objects, const std::string& shownAs,
                             bool firstWins) const;

 private:
  using Arguments = std::vector<std::string>;
  enum class Goal : std::uint8_t { Verdict, Object, MainObject };

  [[nodiscard]] Product process(const TranslatedUnit& file, Goal goal) const;
  [[nodiscard]] std::string stage(const std::string& shownAs, std::string_view text) const;
  [[nodiscard]] Arguments readingOptions(const Unit& unit, ReferenceFormat format) const;
  [[nodiscard]] Product compileText(const Unit& unit, std::string_view text, Goal goal) const;
  [[nodiscard]] Product compileAsSaved(const Unit& unit, ReferenceFormat format, Goal goal) const;
  [[nodiscard]] Product runCobc(Arguments arguments, bool isMain, std::string output) const;
  [[nodiscard]] ProcessResult run(const Arguments& command) const;

  const Project& project_;
  const Options& options_;
  const SourceManager& sources_;
  Workspace& workspace_;
  Arguments command_;
  Arguments userOptions_;
  /// C sources, objects and libraries among the user's options, which only the link may see.
  Arguments linkInputs_;
};

}  // namespace coboo
