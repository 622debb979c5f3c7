#include "lower/data/temporaries.hpp"

#include "coboo/coboo.h"

namespace coboo {
namespace {

/// The runtime clears the whole work record for each activation, so large items stay out.
constexpr std::size_t kLargestWorkItem = 256;

/// The most bytes that any compiler gives an item of this type; 0 if that cannot be told.
std::size_t boundOf(const Type& type) {
  constexpr std::size_t kLargestNumber = 16;
  const auto size = static_cast<std::size_t>(std::max(type.shape.size, 0));
  if (type.certainty == Certainty::Exact) return size;
  const bool isBinary = type.certainty == Certainty::ByDialect && type.is(Kind::Numeric);
  return isBinary ? std::max(2 * size, kLargestNumber) : 0;
}

}  // namespace

std::string Temporaries::add(const Type& type) {
  const bool isReference = type.is(Kind::Object);
  // An item that no other can stand for has no clauses here.
  std::string clauses;
  if (isBrief_ && type.group == nullptr && !type.is(Kind::Group))
    clauses = isReference ? "OBJECT" : descriptions_.clausesOf(type);
  if (const auto found = unused_.find(clauses); found != unused_.end() && !found->second.empty()) {
    inUse_.emplace_back(std::move(clauses), found->second.back());
    found->second.pop_back();
    return items_[inUse_.back().second].name;
  }
  if (isBrief_) inUse_.emplace_back(std::move(clauses), items_.size());
  const std::string_view kind = isReference              ? "object"
                                : type.is(Kind::Pointer) ? "pointer"
                                                         : "temp";
  Item& item = items_.emplace_back(
      Item{.name = descriptions_.newName(kind), .type = type, .spansActivations = !isBrief_});
  // These have their homes at once, because the program's first statements make roots of them.
  if (item.holdsReferences())
    item.home = homeFor(isReference ? sizeof(coboo_handle) : boundOf(type), COBOO_MOST_WORK / 2);
  return item.name;
}

void Temporaries::addIntegers(const std::string& name, std::size_t count) {
  items_.push_back({.name = name, .integers = count, .isInteger = true});
}

void Temporaries::endBriefStatement(bool activates) {
  // Last to first, so that the next statement takes them in the same order.
  for (; !inUse_.empty(); inUse_.pop_back()) {
    const auto& [clauses, index] = inUse_.back();
    items_[index].spansActivations |= activates;
    if (!clauses.empty()) unused_[clauses].push_back(index);
  }
  isBrief_ = false;
}

std::vector<std::string> Temporaries::referenceRecords(const Code& code) const {
  std::vector<std::string> records;
  bool hasReferences = false;
  for (const Item& item : items_) {
    if (!item.holdsReferences() || item.home == Home::Work) continue;
    item.type.is(Kind::Object) ? void(hasReferences = true) : records.push_back(item.name);
  }
  if (hasReferences) records.push_back(code.text("@objects"));
  return records;
}

Home Temporaries::homeFor(std::size_t size, std::size_t limit) {
  if (home_ != Home::Work) return home_;
  if (size == 0 || size > kLargestWorkItem || workSize_ + size > limit) return Home::Local;
  workSize_ += size;
  return Home::Work;
}

std::size_t Temporaries::settle(const OwnFrame& frame) {
  frameHome_ = homeFor(frame.size(), COBOO_MOST_WORK);
  for (Item& item : items_) {
    if (item.holdsReferences() || !item.spansActivations) continue;
    const std::size_t size = item.isInteger
                                 ? std::max<std::size_t>(item.integers, 1) * sizeof(std::int32_t)
                                 : boundOf(item.type);
    item.home = homeFor(size, COBOO_MOST_WORK);
  }
  return workSize_;
}

void Temporaries::declare(Code& out, const Item& item, int level) {
  if (!item.isInteger) return descriptions_.declare(out, item.name, item.type, level);
  if (item.integers == 0)
    return writeEntry(out, level,
                      item.name + (level == 1 ? " USAGE INDEX VALUE 0" : " USAGE INDEX"));
  writeEntry(out, level, item.name);
  writeEntry(out, levelBelow(level),
             fmt::format("{}-n USAGE INDEX OCCURS {}", item.name, item.integers));
}

void Temporaries::declare(Code& out, Home home, const OwnFrame& frame) {
  const bool isWork = home == Home::Work;
  if (isWork && workSize_ == 0) return;
  if (isWork) writeEntry(out, 1, out.text("@work"));
  const int level = isWork ? levelBelow(1) : 1;
  if (frameHome_ == home) frame.declare(out, level);

  // Pointers come first and integers next, so that in the work record each is aligned.
  const auto declareEach = [&](const auto& isWanted) {
    for (const Item& item : items_) {
      if (item.home == home && isWanted(item.type.kind(), item.isInteger || item.type.isIndex))
        declare(out, item, level);
    }
  };
  bool hasGroup = isWork;
  for (const Item& item : items_) {
    if (item.home != home || !item.type.is(Kind::Object)) continue;
    if (!std::exchange(hasGroup, true)) writeEntry(out, 1, out.text("@objects"));
    writeEntry(out, levelBelow(1),
               item.name + (isWork ? " USAGE POINTER" : " USAGE POINTER VALUE NULL"));
  }
  declareEach([](Kind kind, bool) { return kind == Kind::Pointer; });
  declareEach([](Kind, bool isInteger) { return isInteger; });
  declareEach([](Kind kind, bool isInteger) {
    return !isInteger && kind != Kind::Pointer && kind != Kind::Object;
  });
}

}  // namespace coboo
