#include "driver/modules.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <unordered_map>

#include "driver/failure.hpp"

namespace coboo {
namespace {

using Kind = Definition::Kind;

std::vector<std::string> namesOf(const Unit& unit) {
  std::vector<std::string> stems;
  for (const Definition& definition : unit.definitions) {
    if (definition.kind == Kind::Interface) continue;
    stems.push_back(definition.externalName);
    // libcob asks for a function in upper case, unless the REPOSITORY gives it a literal.
    if (definition.kind == Kind::Function) stems.push_back(upper(definition.externalName));
  }
  // A program without a header is named after its file.
  if (unit.definitions.empty()) stems.push_back(std::filesystem::path(unit.path).stem());
  for (std::string& stem : stems) {
    if (stem.find('/') != std::string::npos)
      throw Failure(
          fmt::format("'{}' defines '{}', which no module can be named", unit.path, stem));
    stem += ".so";
  }
  return stems;
}

void replaceWithLink(const std::string& path, const std::string& target) {
  const std::string fresh = fmt::format("{}.{}.tmp", path, getpid());
  if (symlink(target.c_str(), fresh.c_str()) != 0 || std::rename(fresh.c_str(), path.c_str()) != 0)
    failTo("write", path);
}

}  // namespace

std::vector<Module> modulesOf(std::span<const TranslatedUnit> files) {
  std::vector<Module> modules(files.size());
  std::unordered_map<std::string, std::size_t> owners;
  for (std::size_t file = 0; file < files.size(); ++file) {
    Module& module = modules[file];
    module.files = {file};
    for (const std::string& name : namesOf(*files[file].unit)) {
      const auto [owner, isNew] = owners.try_emplace(name, file);
      if (isNew) module.names.push_back(name);
      if (owner->second == file) continue;
      const Module other = std::exchange(modules[owner->second], {});
      for (const std::string& each : other.names) owners[each] = file;
      module.names.insert(module.names.begin(), other.names.begin(), other.names.end());
      module.files.insert(module.files.begin(), other.files.begin(), other.files.end());
    }
  }
  std::erase_if(modules, [](const Module& module) { return module.names.empty(); });
  return modules;
}

void installModule(const Module& module, std::string_view content, const std::string& folder) {
  const std::string path = joinPath(folder, module.names.front());
  // A link that an earlier build left would lead the new content into another module.
  std::error_code absent;
  if (std::filesystem::is_symlink(path, absent)) std::filesystem::remove(path);
  replaceFile(path, content, FileKind::Executable);
  for (const std::string& name : std::span(module.names).subspan(1))
    replaceWithLink(joinPath(folder, name), module.names.front());
}

}  // namespace coboo
