#include "driver/project.hpp"

#include <cerrno>
#include <set>
#include <system_error>

#include "driver/compiler.hpp"
#include "driver/parallel.hpp"
#include "driver/terminal.hpp"
#include "source/source_error.hpp"

namespace coboo {

Project::Project(Options options) : options_(std::move(options)) {}

const TranslateOptions& Project::translateOptions() const {
  const std::lock_guard own(translateOptions_.mutex);
  if (!translateOptions_.value) {
    Target& target = translateOptions_.value.emplace(options_.translate).target;
    if (target.isAuto()) target = targetOfCompiler().value_or(target);
    if (options_.verbose) {
      printRemark(fmt::format("writing for {}",
                              target.isAuto() ? "every GnuCOBOL from 2.2 to 4" : target.name));
    }
  }
  return *translateOptions_.value;
}

std::vector<SourceError> Project::loadInputs() {
  const std::vector<std::string>& paths = options_.inputs;
  std::vector<Unit*> units(paths.size());
  std::vector<std::optional<SourceError>> failures(paths.size());
  forEachInParallel(paths.size(), options_.jobs, options_.verbose ? "" : "reading",
                    [&](std::size_t index) {
                      try {
                        units[index] = &unitAt(paths[index]);
                      } catch (const SourceError& error) {
                        failures[index] = error;
                      }
                    });
  std::set<const Unit*> seen;
  for (Unit* unit : units) {
    if (unit == nullptr || !seen.insert(unit).second) continue;
    inputs_.push_back(unit);
    inputIndex_.add(unit->path, unit->definitions);
    inputFiles_.insert(unit->path);
  }
  std::vector<SourceError> errors;
  for (const std::optional<SourceError>& failure : failures) {
    if (failure) errors.push_back(*failure);
  }
  return errors;
}

Unit& Project::unitAt(const std::string& path) {
  const std::optional<FileId> id = identify(path);
  if (!id) {
    throw SourceError(SourceError::Kind::Io, path, 0, std::generic_category().message(errno));
  }
  std::unique_lock shared(mutex_);
  Lazy<Unit>& slot = units_[*id];
  shared.unlock();

  const std::lock_guard own(slot.mutex);
  if (!slot.value) {
    Unit& unit = slot.value.emplace(path, sources_, options_);
    shared.lock();
    unitsByBuffer_[unit.stream().buffer] = &unit;
    read_.insert(path);
    for (const std::string& copybook : unit.stream().copybooks) read_.insert(copybook);
  }
  return *slot.value;
}

Unit& Project::unitOf(const SourceFile& file) {
  const std::lock_guard shared(mutex_);
  return *unitsByBuffer_.at(streamOf(file).buffer);
}

bool Project::hasRead(const std::string& path) const {
  const std::lock_guard shared(mutex_);
  return read_.contains(path);
}

const ClassIndex& Project::level(std::size_t number, const Unit& from) {
  if (number == 0) return inputIndex_;
  return folderIndex(number == 1 ? folderOf(from.path) : options_.classPath[number - 2]);
}

const ClassIndex& Project::folderIndex(std::string folder) {
  if (folder == ".") folder.clear();
  std::unique_lock shared(mutex_);
  Lazy<ClassIndex>& slot = folders_[folder];
  shared.unlock();

  const std::lock_guard own(slot.mutex);
  if (!slot.value) {
    if (options_.verbose) {
      printRemark(fmt::format("looking for classes in '{}'", folder.empty() ? "." : folder));
    }
    slot.value = ClassIndex::ofFolder(folder, options_.preprocess, inputFiles_);
  }
  return *slot.value;
}

}  // namespace coboo
