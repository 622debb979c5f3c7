#include "driver/class_index.hpp"

#include <algorithm>
#include <filesystem>

#include "source/source_error.hpp"

namespace coboo {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kNowhere = std::string_view::npos;

std::string keyOf(ClassIndex::Key key, std::string_view name) {
  return static_cast<char>(key) + upper(name);
}

bool isSourceName(std::string_view name) {
  const std::string_view extension = name.substr(std::min(name.rfind('.'), name.size()));
  return sameName(extension, ".cob") || sameName(extension, ".cbl") || sameName(extension, ".cls");
}

/// Sorted, so that results do not depend on the file system.
std::vector<std::string> sourcesIn(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
       !error && entry != fs::directory_iterator(); entry.increment(error)) {
    const std::string name = entry->path().filename();
    std::error_code unreadable;
    if (isSourceName(name) && entry->is_regular_file(unreadable)) {
      paths.push_back(joinPath(folder, name));
    }
  }
  std::ranges::sort(paths);
  return paths;
}

struct Survey {
  std::vector<Definition> definitions;
  std::vector<std::string> copybooks;
};

/// Keeps nothing of the file's text, since most files in a folder are never needed.
Survey survey(const std::string& path, const PreprocessOptions& options) {
  try {
    SourceManager sources;
    const BufferId buffer = sources.load(path, options.encoding);
    if (!mayDefineClasses(sources.text(buffer))) return {};
    Diagnostics ignored;
    TokenStream stream = preprocess(sources, buffer, options, ignored);
    return {definitionsIn(stream), std::move(stream.copybooks)};
  } catch (const SourceError&) {
    return {};
  }
}

/// Where `word`, which is in capitals, first stands in `text` in any case.
std::size_t findWord(std::string_view text, std::string_view word) {
  const auto found = std::search(text.begin(), text.end(), word.begin(), word.end(),
                                 [](char a, char b) { return upper(a) == b; });
  return found == text.end() ? kNowhere : found - text.begin();
}

/// Whether a COPY might bring in a source element, rather than a part of a program.
bool copiesOutsideProgram(std::string_view text, std::size_t programId) {
  const std::size_t copy = findWord(text, "COPY ");
  if (copy == kNowhere) return false;
  const std::size_t end = findWord(text, "END PROGRAM");
  return copy < programId || (end != kNowhere && findWord(text.substr(end), "COPY ") != kNowhere);
}

}  // namespace

bool mayDefineClasses(std::string_view text) {
  // Every header holds a hyphen, and those are found many times faster than letters of either case.
  std::size_t programId = kNowhere;
  for (std::size_t at = text.find('-'); at != kNowhere; at = text.find('-', at + 1)) {
    if (!sameName(text.substr(at, 3), "-ID")) continue;
    const auto follows = [&](std::string_view word) {
      return at >= word.size() && sameName(text.substr(at - word.size(), word.size()), word);
    };
    if (follows("CLASS") || follows("INTERFACE") || follows("METHOD")) return true;
    if (follows("PROGRAM")) programId = std::min(programId, at);
  }
  // Without PROGRAM-ID, the header is in a copybook or is split across lines.
  return programId == kNowhere || copiesOutsideProgram(text, programId);
}

ClassIndex ClassIndex::ofFolder(const std::string& folder, const PreprocessOptions& options,
                                const FileSet& known) {
  std::vector<std::pair<std::string, std::vector<Definition>>> files;
  FileSet seen;
  FileSet copied;
  for (std::string& path : sourcesIn(folder)) {
    if (known.contains(path) || !seen.insert(path)) continue;
    Survey found = survey(path, options);
    if (found.definitions.empty()) continue;
    for (const std::string& copybook : found.copybooks) {
      if (identify(copybook) != identify(path)) copied.insert(copybook);
    }
    files.emplace_back(std::move(path), std::move(found.definitions));
  }
  ClassIndex index;
  for (const auto& [path, definitions] : files) {
    // What a copybook defines belongs to the file that copies it.
    if (!copied.contains(path)) index.add(path, definitions);
  }
  return index;
}

void ClassIndex::add(const std::string& path, std::span<const Definition> definitions) {
  for (const Definition& definition : definitions) {
    const auto enter = [&](Key key, std::string_view name) {
      entries_[keyOf(key, name)].push_back({path, definition.name});
    };
    if (definition.kind == Definition::Kind::Method) {
      enter(Key::MethodOwner, definition.owner);
    } else if (definition.kind == Definition::Kind::Class ||
               definition.kind == Definition::Kind::Interface) {
      enter(Key::ExternalName, definition.externalName);
      enter(Key::Name, definition.name);
      names_.push_back(definition.name);
    }
  }
}

std::span<const ClassIndex::Entry> ClassIndex::find(Key key, std::string_view name) const {
  const auto found = entries_.find(keyOf(key, name));
  if (found == entries_.end()) return {};
  return found->second;
}

}  // namespace coboo
