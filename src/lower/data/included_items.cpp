#include "lower/data/included_items.hpp"

#include "lower/data/items.hpp"

namespace coboo {
namespace {

std::span<const std::string> itemsOf(Context& context) {
  return context.output.layoutOf(*context.scope.outer).includedItems;
}

std::string paragraphFor(const Context& context, bool loads) {
  return context.code.text("@{}-included", loads ? "load" : "store");
}

void writeCopies(Context& context, bool loads) {
  auto pointer = context.includedSlots.begin();
  for (const std::string& name : itemsOf(context)) {
    const std::string own = viewOf(context, "ADDRESS OF " + name, "LENGTH OF " + name).text();
    const std::string slot = viewOf(context, *pointer++, "LENGTH OF " + name).text();
    context.code.emit("MOVE {} TO {}", loads ? slot : own, loads ? own : slot);
  }
}

void copy(Context& context, bool loads) {
  if (context.includedSlots.empty()) return;
  // A declarative may not perform what lies outside the declaratives.
  context.declaratives.inside ? writeCopies(context, loads)
                              : context.code.emit("PERFORM {}", paragraphFor(context, loads));
}

}  // namespace

void arrangeIncludedItems(Context& context) {
  if (!context.element.repeatsIncludes || itemsOf(context).empty()) return;
  for (std::size_t i = 0; i < itemsOf(context).size(); ++i)
    context.includedSlots.push_back(context.temporary(pointerType()).name);
  for (const bool loads : {true, false}) {
    context.paragraphs.emplace_back(paragraphFor(context, loads),
                                    [&context, loads] { writeCopies(context, loads); });
  }
}

void loadIncludedItems(Context& context) { copy(context, true); }

void storeIncludedItems(Context& context) { copy(context, false); }

}  // namespace coboo
