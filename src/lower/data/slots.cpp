#include "lower/data/slots.hpp"

namespace coboo {
namespace {

/// Data that exists once is found through an EXTERNAL table of addresses. Gives the table's name.
std::string declareAddressTable(Context& context, const Scope& scope) {
  const auto& chain = context.scope.chain();
  std::string name =
      context.code.text("@shared-{}", std::ranges::find(chain, &scope) - chain.begin());
  const std::string part =
      scope.unit.kind == UnitKind::Method
          ? fmt::format(
                "{} {}", scope.inFactory(),
                scope.tokens.spelling({scope.unit.identification.begin, scope.unit.body.begin}))
          : "";
  context.storage.declareOnce(
      fmt::format("{} EXTERNAL. 05 {} USAGE POINTER OCCURS {}",
                  context.output.programName(*scope.owner, "data", "data " + part), name,
                  context.output.layoutOf(scope).slots.size()));
  return name;
}

}  // namespace

std::size_t slotNumberOf(Output& output, const DataItem& item) {
  return output.layoutOf(*item.scope)
      .numberOf.at(item.redefines != nullptr ? item.redefines : &item);
}

void publishSlots(Context& context, const Declarations& declarations) {
  const Layout& layout = context.output.layoutOf(context.scope);
  for (const DataItem* item : layout.slots) {
    const bool isRecordArea = item->isRecord() && item->file() != nullptr;
    context.code.emit("SET {} ({}) TO ADDRESS OF {}", declareAddressTable(context, context.scope),
                      layout.numberOf.at(item),
                      isRecordArea ? declarations.slotName(*item->file()) + "-area"
                                   : declarations.slotName(*item));
  }
}

void bindSlots(Context& context, const Declarations& declarations,
               std::span<const DataItem* const> parameters, Code& linkage) {
  Code& code = context.code;
  std::size_t highest = 0;
  for (const Scope* scope : context.scope.chain()) {
    const bool perObject =
        scope->unit.kind == UnitKind::Factory || scope->unit.kind == UnitKind::Object;
    const std::string_view frame = scope == context.scope.outer ? "in-" : "";
    bool located = false;
    bool viewed = false;
    const auto addressOfSlot = [&](std::size_t number) {
      (frame.empty() ? context.storage.frame.namesRecords : context.storage.invoker.namesRecords) =
          true;
      if (context.output.layoutOf(*scope).size() == 1) return code.text("@{}data", frame);
      if (!std::exchange(viewed, true)) {
        code.emit("SET ADDRESS OF @records TO @{}data", frame);
        code.emit("SET ADDRESS OF @offset-table TO @{}offsets", frame);
      }
      highest = std::max(highest, number);
      return code.text("ADDRESS OF @records (@offset ({}):1)", number);
    };
    for (const auto& [item, section, placement] : declarations.placed()) {
      if (item->scope != scope || placement != Placement::Mapped || !hasOwnAddress(*item) ||
          std::ranges::count(parameters, item) > 0) {
        continue;
      }
      const std::size_t number = slotNumberOf(context.output, *item);
      const std::string name = declarations.slotName(*item);
      if (!perObject) {
        code.emit("SET ADDRESS OF {} TO {} ({})", name, declareAddressTable(context, *scope),
                  number);
        continue;
      }
      if (frame.empty() && !std::exchange(located, true)) {
        code.emit("SET @reference TO {}", context.self());
        code.call("part", code.text("@frame {}", context.storage.site(context.place().field(
                                                     "class", scope->owner->key))));
      }
      code.emit("SET ADDRESS OF {} TO {}", name, addressOfSlot(number));
    }
    if (scope != context.scope.outer) continue;
    std::size_t number = context.output.layoutOf(*scope).slots.size();
    for (const std::string& pointer : context.includedSlots)
      code.emit("SET {} TO {}", pointer, addressOfSlot(++number));
  }
  if (highest == 0) return;
  code.comment("Or cobc's -fdump would read all that the item could hold.");
  code.emit("SET ADDRESS OF @records TO NULL");
  linkage.header("01  @records PIC X({}).", kLargestItem);
  linkage.header("01  @offset-table.");
  linkage.emit("05 @offset USAGE INDEX OCCURS {}.", highest);
}

}  // namespace coboo
