#include "lower/data/storage.hpp"

namespace coboo {
namespace {

std::string clausesHolding(const std::string& bytes, std::size_t leastSize = 1) {
  return fmt::format("PIC X({}) VALUE {}", std::max(bytes.size(), leastSize),
                     alphanumericLiteral(bytes));
}

}  // namespace

std::string variableBytes(std::string_view size) {
  return fmt::format("05 FILLER PIC X OCCURS 0 TO {} DEPENDING ON {}.", kLargestItem, size);
}

Storage::Storage(const Code& code, const Scope& scope, Home home)
    : descriptions(scope, code.text("@")),
      temporaries(descriptions, home),
      static_(code.out.fork(), code.text("@")),
      linkage_(static_) {}

std::string Storage::site(const SiteText& text) {
  const std::string bytes = text.finish();
  if (bytes.size() >= COBOO_SITE_CACHE_SIZE) return staticText("site", bytes);
  std::string name = descriptions.newName("site");
  static_.header("01  {} {}.", name, clausesHolding(bytes, COBOO_SITE_CACHE_SIZE));
  return name;
}

std::string Storage::staticText(std::string_view kind, const std::string& bytes) {
  if (bytes.size() > kLongestPortableLiteral) return staticTexts(kind, {&bytes, 1});
  std::string name = descriptions.newName(kind);
  static_.header("01  {} {}.", name, clausesHolding(bytes));
  return name;
}

std::string Storage::staticTexts(std::string_view kind, std::span<const std::string> texts) {
  std::string name = descriptions.newName(kind);
  static_.header("01  {}.", name);
  for (const std::string& text : texts) {
    for (std::size_t at = 0; at < text.size(); at += kLongestPortableLiteral)
      static_.emit("05 FILLER {}.", clausesHolding(text.substr(at, kLongestPortableLiteral)));
  }
  return name;
}

std::string Storage::constant(std::string_view name, int value) {
  declareOnce(static_.text("@{} USAGE INDEX VALUE {}", name, value));
  return static_.text("@{}", name);
}

Operand Storage::temporary(const Type& type) {
  Operand operand = itemOperand(temporaries.add(type), type);
  operand.temporary = true;
  return operand;
}

std::string Storage::integer(std::string name) {
  if (name.empty()) name = descriptions.newName("n");
  temporaries.addIntegers(name);
  return name;
}

std::string Storage::integers(std::size_t count) {
  std::string name = descriptions.newName("table");
  temporaries.addIntegers(name, std::max<std::size_t>(count, 1));
  return name;
}

std::string Storage::view(const std::string& size) {
  std::string name = descriptions.newName("view");
  linkage_.header("01  {}.", name);
  linkage_.emit("{}", variableBytes(size));
  return name;
}

std::string Storage::linkage(const Type& type) {
  std::string name = descriptions.newName("linked");
  descriptions.declare(linkage_, name, type);
  return name;
}

void Storage::useFrame(std::size_t arguments) {
  frame.operands = std::max(frame.operands, arguments + 1);
}

void Storage::declareOnce(const std::string& entry) {
  if (std::ranges::find(declared_, entry) != declared_.end()) return;
  declared_.push_back(entry);
  static_.header("01  {}.", entry);
}

void Storage::write(Writer& out, Section section) {
  Code entries(out.fork(), static_.text("@"));
  if (section == Section::WorkingStorage) {
    static_.declareNoResult();
    out.append(std::move(static_.out));
    temporaries.declare(entries, Home::Static, frame);
  } else if (section == Section::LocalStorage) {
    temporaries.declare(entries, Home::Local, frame);
  } else if (section == Section::Linkage) {
    out.append(std::move(linkage_.out));
    temporaries.declare(entries, Home::Work, frame);
  }
  out.append(std::move(entries.out));
}

}  // namespace coboo
