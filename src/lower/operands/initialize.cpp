// The compiler takes national and boolean items for alphanumeric ones, so a group that holds any
// is initialized part by part.

#include "lower/operands/initialize.hpp"

#include "lower/operands/conversion.hpp"

namespace coboo {
namespace {

using Phrases = InitializePhrases;
using Replacement = Phrases::Replacement;

bool isOwnCategory(std::string_view category) {
  return category == "NATIONAL" || category == "BOOLEAN" || category == "OBJECT-REFERENCE";
}

class Initializer {
 public:
  Initializer(Context& context, Phrases phrases) : context_(context), phrases_(std::move(phrases)) {
    phrases_.toDefault |= phrases_.valueOf.empty() && phrases_.replacements.empty();
    if (!phrases_.valueOf.empty() && !isOwnCategory(phrases_.valueOf))
      forCompiler_ = ' ' + phrases_.valueOf + " TO VALUE";
    bool replaces = false;
    for (const auto& [category, value] : phrases_.replacements) {
      replacesReferences_ |= category == "OBJECT-REFERENCE";
      if (isOwnCategory(category)) continue;
      const Operand plain =
          value.type.is(Kind::National) ? asText(context, value, Kind::Alphanumeric) : value;
      forCompiler_ += fmt::format("{} {} BY {}", std::exchange(replaces, true) ? "" : " REPLACING",
                                  category, plain.text());
    }
    if (!forCompiler_.empty() && phrases_.toDefault) forCompiler_ += " TO DEFAULT";
  }

  void write(const Operand& target) {
    const DataItem* item = target.item != nullptr && target.isWhole() ? target.item : nullptr;
    if (target.temporary && target.isWhole() && target.type.is(Kind::Group))
      return writeProperty(target);
    if (item != nullptr && !item->children.empty() &&
        (item->holdsConverted || (replacesReferences_ && item->holdsReferences))) {
      for (const DataItem* part : item->children) writePart(target, *part);
    } else if (target.type.is(Kind::National)) {
      writeOwn(target, "NATIONAL", {Kind::Alphanumeric, " ", true, Figurative::Space});
    } else if (target.type.is(Kind::Boolean)) {
      writeOwn(target, "BOOLEAN", {Kind::Alphanumeric, "0", true, Figurative::Zero});
    } else if (target.type.is(Kind::Object)) {
      writeOwn(target, "OBJECT-REFERENCE", {Kind::Object, "", true, Figurative::Null});
    } else if (target.item != nullptr && !context_.sizeItemOf(*target.item).empty()) {
      // An ANY LENGTH formal is a group to the compiler.
      writeOwn(target, "ALPHANUMERIC", {Kind::Alphanumeric, " ", true, Figurative::Space});
    } else if (!forCompiler_.empty() || phrases_.toDefault) {
      context_.code.emit("INITIALIZE {}{}{}", target.text(),
                         phrases_.withFiller ? " WITH FILLER" : "", forCompiler_);
    }
  }

 private:
  /// The temporary of a group property has no parts, so a copy that has them is initialized.
  void writeProperty(const Operand& target) {
    Operand parts = target;
    parts.type.certainty = Certainty::ByDialect;
    parts = itemOperand(context_.temporary(parts.type).name, target.type);
    move(context_, target, parts);
    write(parts);
    move(context_, parts, target);
  }

  void writePart(const Operand& group, const DataItem& item) {
    if (item.redefines != nullptr || item.type->isIndex ||
        (item.name.empty() && item.children.empty() && !phrases_.withFiller)) {
      return;
    }
    Operand part = evaluateData(context_, item);
    part.subscripts = group.subscripts;
    if (item.occurs == 0) return write(part);
    const std::string index = context_.storage.integer();
    part.subscripts += (part.subscripts.empty() ? "" : ", ") + index;
    // A count that is part of what is initialized says nothing about how much that is.
    const DataClause* depending = item.entry->find(Clause::Depending);
    const DataItem* count =
        depending != nullptr ? item.entryScope->find(depending->operand) : nullptr;
    const bool counted = count != nullptr && count->record != item.record;
    context_.code.emit("PERFORM VARYING {0} FROM 1 BY 1 UNTIL {0} > {1}", index,
                       counted ? context_.names.qualified(*count) : std::to_string(item.occurs));
    context_.code.indent();
    write(part);
    context_.code.close("END-PERFORM");
  }

  void writeOwn(const Operand& target, std::string_view category, const Constant& byDefault) {
    if (target.item != nullptr && (phrases_.valueOf == "ALL" || phrases_.valueOf == category)) {
      const auto& entries = context_.output.bound.entries;
      if (const auto found = entries.find(target.item->entry);
          found != entries.end() && found->second.value) {
        return move(context_, literalOperand(*found->second.value), target);
      }
    }
    const auto replacement =
        std::ranges::find(phrases_.replacements, category, &Replacement::category);
    if (replacement != phrases_.replacements.end())
      return move(context_, replacement->value, target);
    if (phrases_.toDefault) move(context_, literalOperand(byDefault), target);
  }

  Context& context_;
  Phrases phrases_;
  std::string forCompiler_;
  bool replacesReferences_ = false;
};

}  // namespace

std::function<void(const Operand&)> initializerFor(Context& context, InitializePhrases phrases) {
  return std::bind_front(&Initializer::write, Initializer(context, std::move(phrases)));
}

void initialize(Context& context, const Operand& item) {
  Initializer(context, {.withFiller = item.type.is(Kind::Group)}).write(item);
}

}  // namespace coboo
