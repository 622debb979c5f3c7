#include "driver/object_cache.hpp"

namespace coboo {
namespace {

/// With its length, so that no two sequences of fields read the same.
std::string field(std::string_view text) { return fmt::format("{}\n{}", text.size(), text); }

}  // namespace

ObjectCache::ObjectCache(const Project& project, const Cobc& cobc, Workspace& workspace)
    : project_(project), cobc_(cobc), workspace_(workspace) {
  if (project.options().objectFolder.empty()) return;
  createFolders(project.options().objectFolder);
  compiler_ = cobc.identity();
}

Product ObjectCache::compile(const TranslatedUnit& file, bool isMain) const {
  const Unit& unit = *file.unit;
  const std::string& folder = project_.options().objectFolder;
  // What a file that is not understood depends on is not known.
  if (folder.empty() || (!unit.parsed && !unit.understood)) return cobc_.compile(file, isMain);

  // An entry is the whole key and then the object, in one file, so that the two cannot part.
  const std::string entry =
      joinPath(folder, fmt::format("{:016x}.cached", std::hash<std::string>()(unit.path)));
  const std::string key = keyOf(file, isMain);
  if (const std::string kept = identify(entry) ? readFile(entry) : ""; kept.starts_with(key)) {
    Product product{.path = workspace_.standIn(".o", unit.path)};
    replaceFile(product.path, std::string_view(kept).substr(key.size()));
    return product;
  }
  Product product = cobc_.compile(file, isMain);
  // A file that draws warnings is not kept, so that they are seen again.
  if (product.result.succeeded() && product.result.output.empty()) {
    replaceFile(entry, key + readFile(product.path));
  }
  return product;
}

std::string ObjectCache::keyOf(const TranslatedUnit& file, bool isMain) const {
  std::string key = field(compiler_) + field(isMain ? "main" : "part") + field(file.text);
  if (!file.unit->parsed) {
    const OutputOptions& layout = project_.translateOptions();
    key += field(fmt::format("{} {}", layout.marksLines(), layout.format == OutputFormat::Fixed));
    for (const std::string& path : file.prerequisites()) key += field(path) + field(readFile(path));
  }
  return field(key);
}

}  // namespace coboo
