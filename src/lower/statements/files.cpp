#include "lower/statements/files.hpp"

#include <fmt/format.h>

#include "coboo/coboo_gnucobol.h"
#include "lower/data/shared_file.hpp"
#include "lower/operands/conversion.hpp"

namespace coboo {
namespace {

using Transfer = bound::FileOperation::Transfer;

/// The parts of a step, with stand-ins for the shared files and their items.
std::vector<std::string> partsOf(Context& context, const bound::FileStep& step) {
  std::vector<std::string> parts;
  parts.reserve(step.parts.size());
  for (const Text& part : step.parts) {
    parts.push_back(textOf(context, part, [&](const Value& value) -> std::string {
      const DataItem* file = value.use.file;
      if (file == nullptr) return {};
      const SharedFile shared(context, *file);
      const DataItem& item = *value.item;
      const bool hasStandIn = &item == file || item.file() == file || shared.isControlItem(item);
      return hasStandIn ? shared.standInFor(item) : "";
    }));
  }
  return parts;
}

void writeStep(Context& context, const Branches& branches, const bound::FileStep& step,
               std::vector<std::string> parts, Ending ending) {
  const Verb verb = branches.statement().verb;
  for (const DataItem* file : step.sharedFiles) {
    SharedFile(context, *file).writeCopyIn(verb == Verb::Read || verb == Verb::Start);
    ending.always.emplace_back([&context, file, verb] {
      SharedFile shared(context, *file);
      shared.writeCopyOut();
      if (verb == Verb::Sort && shared.isSort()) shared.writeStatusCopyOut();
    });
  }
  std::erase(parts, "");
  branches.finish(fmt::format("{} {}", branches.verb(), fmt::join(parts, " ")), std::move(ending));
}

/// Has the record moved once the statement has succeeded. Gives what is left of the INTO phrase.
std::string arrangeInto(Context& context, const Transfer& into, Ending& ending) {
  const DataItem& record = *largestRecord(*into.file);
  const Type& type = into.other.type;
  const bool shared = context.element.shares(*into.file);
  // Of a file that is not shared, only the compiler knows how long the record was.
  std::optional<Operand> moved;
  if (!shared && !type.is(Kind::National) && !record.type->is(Kind::National) && type.known() &&
      !type.anyLength()) {
    moved = context.temporary(type);
  }
  ending.successPhrase = into.isKeyed ? "NOT INVALID KEY" : "NOT AT END";
  ending.onSuccess.emplace_back([&context, &into, &record, shared, moved] {
    Completions completions;
    const Operand target = evaluateReceiver(context, into.other, completions);
    if (moved) {
      moveBytes(context, *moved, target);
    } else {
      move(context,
           shared ? SharedFile(context, *into.file).recordRead() : evaluateData(context, record),
           target);
    }
    complete(completions);
  });
  return moved ? "INTO " + moved->name : "";
}

/// A procedure may use the files of the other half of a SORT, or another object's. So those files
/// are copied out before it runs, and after an input procedure they are copied in again.
std::string wrapProcedure(Context& context, const bound::Sort& sort, bool isInput) {
  std::string name = context.code.text("@sort-{}", context.paragraphs.size() + 1);
  context.paragraphs.emplace_back(name, [&context, &sort, isInput] {
    for (const DataItem* file : sort.dataFiles) SharedFile(context, *file).writeCopyOut();
    context.code.emit("PERFORM {}", context.tokens.spelling(isInput ? sort.inputProcedure
                                                                    : sort.outputProcedure));
    if (!isInput) return;
    for (const DataItem* file : sort.dataFiles) SharedFile(context, *file).writeCopyIn(false);
  });
  return name;
}

/// One SD stands in for the sort files of all objects, and a procedure may re-enter the method for
/// another.
void keepOuterSort(Context& context, const bound::Sort& sort, Ending& ending) {
  for (const DataItem* file : sort.step.sharedFiles) {
    const SharedFile shared(context, *file);
    if (!shared.isSort()) continue;
    const std::string operands =
        shared.standInFor(*file) + ' ' +
        context.temporary(textType(Kind::Alphanumeric, COBOO_SORT_STATE_SIZE)).name;
    context.code.comment("An outer activation of this method may be in the middle of this sort.");
    context.code.call("gnucobol_save_sort", operands);
    ending.last.emplace_back(
        [&context, operands] { context.code.call("gnucobol_restore_sort", operands); });
  }
}

}  // namespace

void lower(Context& context, const Branches& branches, const bound::FileOperation& operation) {
  const std::optional<Transfer>& transfer = operation.transfer;
  for (const bound::FileStep& step : operation.steps) {
    Ending ending;
    std::string into;
    if (transfer && transfer->record) {
      const Operand sender = evaluate(context, transfer->other);
      move(context, sender, evaluate(context, *transfer->record));
    } else if (transfer) {
      into = arrangeInto(context, *transfer, ending);
    }
    std::vector<std::string> parts = partsOf(context, step);
    parts.insert(parts.begin() + 1, std::move(into));
    writeStep(context, branches, step, std::move(parts), std::move(ending));
  }
}

void lower(Context& context, const Branches& branches, const bound::Sort& sort) {
  std::vector<std::string> parts = partsOf(context, sort.step);
  if (!sort.dataFiles.empty() && !sort.inputProcedure.empty())
    parts[1] = "INPUT PROCEDURE " + wrapProcedure(context, sort, true);
  if (!sort.dataFiles.empty() && !sort.outputProcedure.empty())
    parts[2] = "OUTPUT PROCEDURE " + wrapProcedure(context, sort, false);
  Ending ending;
  if (context.canBeReentered() && (!sort.inputProcedure.empty() || !sort.outputProcedure.empty()))
    keepOuterSort(context, sort, ending);
  writeStep(context, branches, sort.step, std::move(parts), std::move(ending));
}

}  // namespace coboo
