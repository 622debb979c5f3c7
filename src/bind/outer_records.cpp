#include "bind/outer_records.hpp"

#include <unordered_set>

#include "sema/walk_items.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

class RecordFinder {
 public:
  explicit RecordFinder(const Scope& scope)
      : scope_(scope), inMethod_(scope.unit.kind == UnitKind::Method) {}

  std::vector<const DataItem*> find(std::span<const DataItem* const> alsoNeeded) {
    for (const DataItem* item : alsoNeeded) need(*item);
    if (inMethod_) {
      needNamed(scope_, scope_.unit.range);
    } else {
      for (const DataEntry& entry : scope_.unit.data) needNamed(scope_, entry.range);
    }
    for (const Scope* level = &scope_; level != nullptr; level = level->outer)
      needNamed(*level, level->unit.environment.specialNames.range);
    // The list grows meanwhile.
    for (std::size_t done = 0; done < found_.size();) {
      const DataItem& record = *found_[done++];
      const Range entries = {record.entry->range.begin,
                             record.entry[record.entryCount - 1].range.end};
      needNamed(*record.scope, entries.skip(2));
      if (record.role == Role::File) needNamed(*record.scope, selectOf(record).range);
    }
    const auto& chain = scope_.chain();
    std::ranges::sort(found_, {}, [&](const DataItem* record) {
      return std::pair(chain.end() - std::ranges::find(chain, record->scope), record->position);
    });
    return std::move(found_);
  }

 private:
  void need(const DataItem& item) {
    const DataItem& record = *item.record;
    if (record.scope == &scope_ || !isFound_.insert(&record).second) return;
    found_.push_back(&record);
    if (record.redefines != nullptr) need(*record.redefines);
    if (record.file() != nullptr) need(*record.file());
    if (record.role != Role::File) return;
    for (const DataItem* each : record.children) need(*each);
  }

  void needNamed(const Scope& from, Range range) {
    forEachItemNamed(from, range, nullptr, [&](const DataItem& item, Range written) {
      need(item);
      // Which of several it is, the statement decides; the compiler is to see them all.
      if (written.size() > 1 || item.scope == &scope_) return;
      for (const DataItem* namesake : item.scope->declared(item.name)) need(*namesake);
    });
    for (Index at = range.begin; inMethod_ && at < range.end; ++at) {
      if (from.tokens[at].kind == TokenKind::Exec) needNamedInExec(from.tokens[at].text());
    }
  }

  void needNamedInExec(std::string_view text) {
    const auto isWordByte = [](char c) {
      return abi::isLetterOrDigit(c) || c == '-' || c == '_' || (c & 0x80) != 0;
    };
    while (!text.empty()) {
      const auto size =
          static_cast<std::size_t>(std::ranges::find_if_not(text, isWordByte) - text.begin());
      if (const DataItem* item = scope_.find(text.substr(0, size))) need(*item);
      text.remove_prefix(std::min(size + 1, text.size()));
    }
    for (const Scope* level : scope_.chain()) {
      for (const DataItem* item : level->itemOfEntry) {
        if (item->role == Role::Exec) need(*item);
      }
    }
  }

  const Scope& scope_;
  bool inMethod_;
  std::vector<const DataItem*> found_;
  std::unordered_set<const DataItem*> isFound_;
};

}  // namespace

std::vector<const DataItem*> outerRecordsOf(const Scope& scope,
                                            std::span<const DataItem* const> alsoNeeded) {
  return RecordFinder(scope).find(alsoNeeded);
}

}  // namespace coboo
