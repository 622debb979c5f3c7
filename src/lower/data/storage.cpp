#include "lower/data/storage.hpp"

namespace coboo {

void declareFrame(Code& out, std::string_view stem, std::size_t operands) {
  out.header("01  @{}frame.", stem);
  out.emit("05 @{}target USAGE {}.", stem,
           out.out.target().has(Quirk::NoProgramPointer) ? "POINTER" : "PROGRAM-POINTER");
  for (const std::string_view pointer : {"self", "data", "offsets"}) {
    out.emit("05 @{}{} USAGE POINTER.", stem, pointer);
  }
  out.emit("05 FILLER PIC X(16) VALUE ALL X\"00\".");
  out.emit("05 @{}status USAGE INDEX VALUE 0.", stem);
  out.emit("05 @{}action USAGE INDEX.", stem);
  out.emit("05 FILLER OCCURS {}.", operands);
  out.emit("   10 @{}address USAGE POINTER.", stem);
  out.emit("   10 @{}size USAGE INDEX.", stem);
  out.emit("   10 FILLER PIC X(4).");
}

std::string variableBytes(std::string_view size) {
  return fmt::format("05 FILLER PIC X OCCURS 0 TO {} DEPENDING ON {}.", kLargestItem, size);
}

Storage::Storage(const Code& code, const Scope& scope)
    : static_(code.out.fork(), code.text("@")),
      temporaries_(static_),
      linkage_(static_),
      scope_(scope) {}

std::string Storage::newName(std::string_view kind) {
  return static_.text("@{}-{}", kind, ++count_);
}

std::string Storage::site(const SiteText& text) {
  return staticText("site", std::string(COBOO_SITE_CACHE_SIZE, ' ') + text.finish());
}

std::string Storage::staticText(std::string_view kind, const std::string& bytes) {
  const auto clauses = [](const std::string& part) {
    return fmt::format("PIC X({}) VALUE {}", std::max<std::size_t>(part.size(), 1),
                       alphanumericLiteral(part));
  };
  std::string name = newName(kind);
  if (bytes.size() <= kLongestPortableLiteral) {
    static_.header("01  {} {}.", name, clauses(bytes));
    return name;
  }
  static_.header("01  {}.", name);
  for (std::size_t at = 0; at < bytes.size(); at += kLongestPortableLiteral)
    static_.emit("05 FILLER {}.", clauses(bytes.substr(at, kLongestPortableLiteral)));
  return name;
}

Operand Storage::temporary(const Type& type) {
  Operand operand = itemOperand(newName(type.is(Kind::Object) ? "object" : "temp"), type);
  operand.temporary = true;
  if (type.is(Kind::Object)) {
    references_.push_back(operand.name);
    return operand;
  }
  declare(temporaries_, operand.name, type);
  if (type.group != nullptr && type.group->holdsReferences)
    groupsWithReferences_.push_back(operand.name);
  return operand;
}

std::string Storage::integer(std::string name) {
  if (name.empty()) name = newName("n");
  temporaries_.header("01  {} USAGE INDEX VALUE 0.", name);
  return name;
}

std::string Storage::integers(std::size_t count) {
  std::string name = newName("table");
  temporaries_.header("01  {}.", name);
  temporaries_.emit("05 {}-n USAGE INDEX OCCURS {}.", name, std::max<std::size_t>(count, 1));
  return name;
}

std::string Storage::view(const std::string& size) {
  std::string name = newName("view");
  linkage_.header("01  {}.", name);
  linkage_.emit("{}", variableBytes(size));
  return name;
}

std::string Storage::linkage(const Type& type) {
  std::string name = newName("linked");
  declare(linkage_, name, type);
  return name;
}

void Storage::useFrame(std::size_t arguments) { operands_ = std::max(operands_, arguments + 1); }

void Storage::declareOnce(const std::string& entry) {
  if (std::ranges::find(declared_, entry) != declared_.end()) return;
  declared_.push_back(entry);
  static_.header("01  {}.", entry);
}

std::string Storage::clausesOf(const Type& type) const {
  if (type.is(Kind::NumericEdited) && !type.shape.detail.empty())
    return editedAsIn(scope_, type).clauses;
  return type.clauses.empty() ? "PIC X" : type.clauses;
}

void Storage::declare(Code& out, const std::string& name, const Type& type) {
  if (!type.is(Kind::Group) && type.group == nullptr) {
    return out.header("01  {} {}.", name, clausesOf(type));
  }
  if (!type.is(Kind::Group)) return out.header("01  {} PIC X({}).", name, type.shape.size);
  out.header("01  {}.", name);
  if (type.group == nullptr || type.certainty == Certainty::Exact) {
    return out.emit("05 FILLER PIC X({}).", std::max(type.shape.size, 1));
  }
  for (const DataItem* part : type.group->children) declarePart(out, *part, 2);
}

/// Repeats a description, so that the compiler gives the copy the size that it gives the original.
void Storage::declarePart(Code& out, const DataItem& item, int level) {
  if (item.redefines != nullptr) return;
  const Type& type = *item.type;
  const bool leaf = item.children.empty();
  std::string entry =
      fmt::format("{:02} {}", level, item.name.empty() ? "FILLER" : newName("part"));
  if (leaf) entry += ' ' + clausesOf(type);
  if (item.has(Clause::Synchronized)) entry += " SYNCHRONIZED";
  if (const DataClause* occurs = item.entry->find(Clause::Occurs)) {
    const auto count = evaluateInteger(*item.entryScope, occurs->operand);
    entry += " OCCURS " +
             (count ? std::to_string(*count) : item.entryScope->tokens.spelling(occurs->operand));
  }
  out.emit("{}.", entry);
  for (const DataItem* part : item.children) declarePart(out, *part, level + 1);
}

std::string Storage::declareCopy(Code& out, const DataItem& item) {
  std::string name = newName("record");
  if (item.occurs == 0) {
    declare(out, name, *item.type);
  } else {
    out.header("01  {}.", name);
    declarePart(out, item, 2);
  }
  return name;
}

std::vector<std::string> Storage::referenceRecords() const {
  std::vector<std::string> records = groupsWithReferences_;
  if (!references_.empty()) records.push_back(static_.text("@objects"));
  return records;
}

void Storage::writeStatic(Writer& out) {
  static_.declareNoResult();
  out.append(std::move(static_.out));
}

void Storage::writeTemporaries(Writer& out) {
  if (operands_ > 0) declareFrame(temporaries_, "", operands_);
  if (!references_.empty()) temporaries_.header("01  @objects.");
  for (const std::string& name : references_)
    temporaries_.emit("05 {} USAGE POINTER VALUE NULL.", name);
  out.append(std::move(temporaries_.out));
}

void Storage::writeLinkage(Writer& out) { out.append(std::move(linkage_.out)); }

}  // namespace coboo
