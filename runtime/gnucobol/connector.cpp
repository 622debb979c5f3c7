#include "connector.hpp"

#include <algorithm>
#include <cstring>
#include <functional>
#include <map>
#include <stdexcept>

#include "symbols.hpp"

namespace coboo::gnucobol {
namespace {

const FileLayout& layout() { return Libcob::get().layout(); }

/// Never destroyed: objects may be released, and libcob may end, while the process exits.
struct Registry {
  std::map<std::string, SharedFile, std::less<>> files;
  std::vector<std::vector<std::byte>> berths;
  std::vector<std::byte*> freeBerths;  ///< Has room for them all, so returning one cannot fail.
};

Registry& registry() {
  static auto* const instance = new Registry;
  return *instance;
}

std::byte* takeBerth(const SharedFile& file) {
  Registry& all = registry();
  if (all.freeBerths.empty()) {
    std::byte* berth = all.berths.emplace_back(layout().size).data();
    all.freeBerths.reserve(all.berths.capacity());
    Libcob::get().enrol(berth, file.unused.data());
    return berth;
  }
  std::byte* berth = all.freeBerths.back();
  all.freeBerths.pop_back();
  return berth;
}

std::string_view contentOf(const Field* field) {
  if (field == nullptr || field->data == nullptr) return {};
  return {static_cast<const char*>(field->data), field->size};
}

void destroy(coboo_resource* resource) { delete static_cast<Connector*>(resource); }

}  // namespace

SharedFile& SharedFile::named(std::string_view name) {
  auto& files = registry().files;
  if (const auto found = files.find(name); found != files.end()) return found->second;
  return files.emplace(name, name).first->second;
}

SharedFile::SharedFile(std::string_view name) : live(Libcob::get().unusedExternalFile(name)) {
  if (const Linage* declared = layout().linage.get(live)) linage = *declared;
  if (createsFilesByFunction()) {
    for (const auto& member : {layout().record, layout().recordLength, layout().assign})
      member.set(live, lasting(member.get(live)));
    std::byte* first = layout().keys.get(live);
    const std::size_t count = layout().keyCount(live);
    for (std::size_t i = 0; i < count; ++i) {
      std::byte* entry = first + i * layout().table.key_size;
      layout().keyField.set(entry, lasting(layout().keyField.get(entry)));
    }
    keyEntries.assign(first, first + count * layout().table.key_size);
    if (linage) {
      for (Field** field : {&linage->lines, &linage->footing, &linage->top, &linage->bottom})
        *field = lasting(*field);
    }
  }
  unused.assign(live, live + layout().size);
  if (layout().organization.get(live) == Organization::Relative)
    relativeKey = layout().key(live, 0);
  recordSize = layout().record.get(live)->size;
}

Field* SharedFile::lasting(Field* field) {
  return isPermanent(field) ? field : &copiedFields.emplace_back(*field);
}

void SharedFile::repair() {
  std::ranges::copy(keyEntries, layout().keys.get(live));
  for (const auto& member : {layout().record, layout().recordLength, layout().assign})
    member.set(live, member.get(unused.data()));
}

Connector::Connector(SharedFile& file)
    : coboo_resource{destroy},
      file_(file),
      closedState_(file.unused),
      recordSize_(file.recordSize) {
  if (file.linage) layout().linage.set(closedState_.data(), page_.emplace(*file.linage).linage());
}

Connector::~Connector() {
  const Libcob& libcob = Libcob::get();
  if (!libcob.running()) return;
  if (file_.resident == this) {
    libcob.close(file_.live);
    std::memcpy(file_.live, file_.unused.data(), layout().size);
    file_.resident = nullptr;
  } else if (berth_ != nullptr) {
    libcob.close(berth_);
    leaveBerth();
  }
}

void Connector::useSplitKey(int number, void* key) const {
  Field* field = layout().key(file_.unused.data(), number);
  if (field == nullptr) throw std::runtime_error("a file has no key " + std::to_string(number));
  field->data = key;
}

std::size_t Connector::recordSize() const {
  return file_.resident == this ? layout().record.get(file_.live)->size : recordSize_;
}

void Connector::moveIn() {
  if (file_.resident != nullptr) file_.resident->park();
  std::memcpy(file_.live, berth_ != nullptr ? berth_ : closedState_.data(), layout().size);
  if (berth_ != nullptr) leaveBerth();
  file_.resident = this;
  file_.repair();
  layout().record.get(file_.live)->size = recordSize_;
  if (!relativeKey_.empty()) {
    relativeKey_.copy(static_cast<char*>(file_.relativeKey->data), relativeKey_.size());
  }
}

void Connector::park() {
  std::byte* live = file_.live;
  file_.repair();
  if (page_) page_->repair();
  recordSize_ = recordSize();
  relativeKey_ = contentOf(file_.relativeKey);
  if (!Libcob::get().isOpen(live)) {
    std::memcpy(closedState_.data(), live, layout().size);
    return;
  }
  const Field* assign = layout().assign.get(live);
  path_ = contentOf(assign);
  berth_ = takeBerth(file_);
  std::memcpy(berth_, live, layout().size);
  if (assign != nullptr) {
    pathField_ = {path_.size(), path_.data(), assign->attributes};
    layout().assign.set(berth_, &pathField_);
  }
}

void Connector::leaveBerth() {
  // Or libcob would close the file a second time.
  std::memcpy(berth_, file_.unused.data(), layout().size);
  registry().freeBerths.push_back(berth_);
  berth_ = nullptr;
}

}  // namespace coboo::gnucobol
