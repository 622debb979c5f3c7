#include "lower/data/descriptions.hpp"

#include "lower/data/frame.hpp"
#include "sema/constants.hpp"

namespace coboo {

std::string Descriptions::newName(std::string_view kind) {
  return fmt::format("{}{}-{}", prefix_, kind, ++count_);
}

std::string Descriptions::clausesOf(const Type& type) const {
  if (type.is(Kind::NumericEdited) && !type.shape.detail.empty())
    return editedAsIn(scope_, type).clauses;
  return type.clauses.empty() ? "PIC X" : type.clauses;
}

void Descriptions::declare(Code& out, const std::string& name, const Type& type, int level) {
  if (!type.is(Kind::Group) && type.group == nullptr)
    return writeEntry(out, level, name + ' ' + clausesOf(type));
  if (!type.is(Kind::Group))
    return writeEntry(out, level, fmt::format("{} PIC X({})", name, type.shape.size));
  writeEntry(out, level, name);
  if (type.group == nullptr || type.certainty == Certainty::Exact) {
    return writeEntry(out, levelBelow(level),
                      fmt::format("FILLER PIC X({})", std::max(type.shape.size, 1)));
  }
  for (const DataItem* part : type.group->children) declarePart(out, *part, 2);
}

/// Repeats a description, so that the compiler gives the copy the size that it gives the original.
void Descriptions::declarePart(Code& out, const DataItem& item, int level) {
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

std::string Descriptions::declareCopy(Code& out, const DataItem& item) {
  std::string name = newName("record");
  if (item.occurs == 0) {
    declare(out, name, *item.type);
  } else {
    out.header("01  {}.", name);
    declarePart(out, item, 2);
  }
  return name;
}

}  // namespace coboo
