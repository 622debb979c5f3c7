#include "driver/class_lookup.hpp"

#include <algorithm>

namespace coboo {
namespace {

using Key = ClassIndex::Key;

Location placeOf(const Unit& unit, std::string_view name) {
  const auto found = std::ranges::find(unit.definitions, name, &Definition::name);
  return found == unit.definitions.end() ? Location{} : found->where.start;
}

bool hasPrototypes(const Unit& unit) {
  return std::ranges::any_of(unit.stream().tokens,
                             [](const Token& token) { return token.is("PROTOTYPE"); });
}

/// The separate methods of a class at one level, by their names in capitals.
std::map<std::string, std::vector<ClassIndex::Entry>> methodsOf(const Definition& owner,
                                                                const ClassIndex& index) {
  std::map<std::string, std::vector<ClassIndex::Entry>> methods;
  for (const std::string& name : std::set{upper(owner.name), upper(owner.externalName)}) {
    for (const ClassIndex::Entry& entry : index.find(Key::MethodOwner, name)) {
      methods[upper(entry.name)].push_back(entry);
    }
  }
  return methods;
}

}  // namespace

const SourceFile* ClassLookup::find(std::string_view name, const SourceFile& from, Span where,
                                    Diagnostics& diagnostics) {
  const Unit& asker = project_.unitOf(from);
  for (const Key key : {Key::ExternalName, Key::Name}) {
    for (std::size_t level = 0; level < project_.levelCount(); ++level) {
      const Entries entries = project_.level(level, asker).find(key, name);
      if (entries.empty()) continue;
      const Unit& unit = choose(entries, name, where, diagnostics);
      if (visited_.insert(&unit).second) {
        faults_.insert(faults_.end(), unit.faults.begin(), unit.faults.end());
      }
      return unit.parsed.get();
    }
  }
  return nullptr;
}

std::vector<std::string> ClassLookup::names(const SourceFile& from) {
  const Unit& asker = project_.unitOf(from);
  std::vector<std::string> all;
  for (std::size_t level = 0; level < project_.levelCount(); ++level) {
    const std::vector<std::string>& some = project_.level(level, asker).names();
    all.insert(all.end(), some.begin(), some.end());
  }
  return all;
}

std::vector<Unit*> ClassLookup::methodFilesOf(const Unit& unit, Diagnostics& diagnostics) {
  std::vector<Unit*> files;
  if (!hasPrototypes(unit)) return files;
  for (const Definition& owner : unit.definitions) {
    if (owner.kind != Definition::Kind::Class) continue;
    std::set<std::string> found;
    for (std::size_t level = 0; level < project_.levelCount(); ++level) {
      for (const auto& [name, entries] : methodsOf(owner, project_.level(level, unit))) {
        if (!found.insert(name).second) continue;
        files.push_back(&choose(entries, entries.front().name, owner.where, diagnostics));
      }
    }
  }
  return files;
}

Unit& ClassLookup::choose(Entries entries, std::string_view name, Span where,
                          Diagnostics& diagnostics) {
  const std::string& first = entries.front().path;
  // A name defined twice within one file is that file's own error.
  if (std::ranges::any_of(entries, [&](const auto& entry) { return entry.path != first; })) {
    std::vector<Note> notes;
    for (const auto& [path, spelling] : entries) {
      notes.push_back({placeOf(project_.unitAt(path), spelling), "it is defined here"});
    }
    diagnostics.report(Diag::DefinedInTwoFiles, where, name).notes = std::move(notes);
  }
  return project_.unitAt(first);
}

}  // namespace coboo
