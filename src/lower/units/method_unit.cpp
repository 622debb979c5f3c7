// A method becomes a program whose one parameter is its invoker's frame.
//
// cobc makes every call of a RECURSIVE program many times dearer than a plain one. So a method is a
// plain program, and only while that is active does the runtime send invocations to a twin.

#include "lower/units/method_unit.hpp"

#include "lower/data/configuration.hpp"
#include "lower/data/included_items.hpp"
#include "lower/data/shared_file.hpp"
#include "lower/data/slots.hpp"
#include "lower/operands/conversion.hpp"
#include "lower/operands/initialize.hpp"
#include "lower/units/procedure.hpp"

namespace coboo {
namespace {

using Element = BoundElement::Kind;

/// Whether every pattern of bits is a valid value.
bool isBinaryOrFloat(const Type& number) {
  const abi::Storage storage = number.shape.storage;
  return storage == abi::Storage::Binary || storage == abi::Storage::Native ||
         storage == abi::Storage::BigEndian || storage == abi::Storage::Float;
}

class MethodWriter {
 public:
  MethodWriter(Output& output, const BoundMethod& bound, bool twin)
      : output_(output),
        method_(*bound.method),
        context_(output, bound.element, twin),
        code_(context_.code),
        declarations_(context_),
        linkage_(code_.out.fork(), context_.names.prefix()) {
    // All activations of a RECURSIVE program share its LINKAGE addresses, so each puts them back.
    for (const auto& [item, section, placement] : declarations_.placed()) {
      if (context_.isRecursive() && section == Section::Linkage && hasOwnAddress(*item)) {
        saved_.emplace_back(declarations_.slotName(*item), context_.temporary(pointerType()).name);
        if (context_.element.sharedBaseOf(*item) == item)
          saved_.emplace_back(context_.names.of(*item), context_.temporary(pointerType()).name);
      }
    }
    arrangeIncludedItems(context_);
    if (!context_.is(Element::Leaf)) context_.writeEpilogue = [this] { writeLeave(); };
  }

  void write() {
    const bool twin = context_.isTwin;
    const std::string name = output_.methodProgramName(method_, twin);
    const SourceUnit& unit = context_.scope.unit;
    const SourceFile& file = context_.scope.file;
    Writer& out = output_.writer;
    out.blankLine();
    if (!twin) output_.writeTrivia(out, file, unit.identification);
    out.comment(kAreaA, fmt::format(" {} {} of {}{}", method_.factory ? "Factory method" : "Method",
                                    method_.name, method_.owner->name,
                                    twin ? ", for invocations while it is active" : ""));
    Procedure procedure(context_);
    procedure.addStart([&] { writeEnter(); });
    procedure.addHandler();

    writeProgramHeader(context_, out, name, context_.isRecursive());
    declareFrame(linkage_, "in-", method_.formals.size() + 1);
    declarations_.write(out,
                        context_.isRecursive() ? Section::LocalStorage : Section::WorkingStorage,
                        std::move(linkage_.out));
    output_.writeTrivia(out, file, {unit.range.begin, std::max(unit.body.begin, unit.range.begin)});
    out.line(kAreaA, code_.text("PROCEDURE DIVISION USING @in-frame."));
    procedure.write(out);
    output_.writeTrivia(out, file, unit.range);
    out.line(kAreaA, fmt::format("END PROGRAM {}.", name));
  }

 private:
  /// The result, then the formals; a PROPERTY clause's method declares its one for itself.
  std::vector<std::optional<Operand>> operands() {
    std::vector<std::optional<Operand>> all;
    for (const DataItem* item : context_.element.operands)
      all.push_back(item != nullptr ? std::optional(evaluateData(context_, *item)) : std::nullopt);
    if (method_.property == nullptr) return all;
    Operand value =
        itemOperand(context_.storage.linkage(*method_.property->type), *method_.property->type);
    value.temporary = value.type.isHostUtf16;
    if (!method_.result) all.emplace_back();
    all.back() = std::move(value);
    return all;
  }

  /// The runtime asks for the sizes that are up to the compiler, by invoking with no receiver.
  void writeSizes(const std::vector<std::optional<Operand>>& all) {
    const auto uncertain = [](const auto& operand) {
      return operand && operand->type.certainty != Certainty::Exact;
    };
    if (std::ranges::none_of(all, uncertain)) return;
    code_.emit("IF @in-self = NULL");
    code_.indent();
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (all[i] && !all[i]->type.anyLength())
        code_.emit("SET @in-size ({}) TO {}", i + 1, largestSizeOf(context_, *all[i]));
    }
    code_.emit("GOBACK");
    code_.close("END-IF");
  }

  void writeEnter() {
    const bool hasTwin = context_.is(Element::Reentrant) && !context_.isTwin;
    const std::vector<std::optional<Operand>> all = operands();
    writeSizes(all);
    const bool publishes = hasTwin && !output_.layoutOf(context_.scope).slots.empty();
    writeOnce(
        context_, declarations_.rootsIn({Section::File, Section::WorkingStorage}), hasTwin,
        [&] { publishes ? publishSlots(context_, declarations_) : void(); }, publishes);
    for (const auto& [item, copy] : saved_) code_.emit("SET {} TO ADDRESS OF {}", copy, item);
    bindSlots(context_, declarations_, linkage_);
    loadIncludedItems(context_);
    for (const auto& placed : declarations_.placed()) {
      if (placed.item->has(Clause::Based)) loadBasedAddress(context_, *placed.item);
      if (isLocalBased(*placed.item) && hasOwnAddress(*placed.item))
        code_.emit("SET ADDRESS OF {} TO NULL", declarations_.slotName(*placed.item));
    }
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (!all[i]) continue;
      code_.emit("SET ADDRESS OF {} TO @in-address ({})", all[i]->name, i + 1);
      if (all[i]->type.anyLength())
        code_.emit("SET {} TO @in-size ({})", context_.storage.integer(all[i]->length), i + 1);
    }
    // The runtime must see each file while it is tied to this program, and not yet to the twin.
    if (hasTwin && context_.target.has(Quirk::ExternalFileFollowsLastProgram)) {
      for (const DataItem* file : context_.element.sharedFiles)
        SharedFile(context_, *file).writeSelection();
    }
    if (!context_.is(Element::Leaf)) {
      code_.call("enter", code_.text("@in-frame"));
      writeRoots(context_, "hold", declarations_.rootsIn({Section::LocalStorage}),
                 context_.isRecursive());
    }
    if (method_.property != nullptr) return writeAccess(*all.back());
    if (all.front()) writeInitialResult(*all.front());
  }

  void writeAccess(const Operand& value) {
    const Operand item = evaluateData(context_, *method_.property);
    const std::string_view bytes =
        item.type.is(Kind::NumericEdited) || item.type.is(Kind::AlphanumericEdited) ? " (1:)" : "";
    const bool special =
        item.type.is(Kind::Object) || item.type.is(Kind::Pointer) || item.type.isHostNational;
    const Operand& from = method_.result ? item : value;
    const Operand& to = method_.result ? value : item;
    // A number that is not valid goes as it is, so that a class condition can find that out.
    if (item.type.is(Kind::Numeric) && !item.type.isIndex && !isBinaryOrFloat(item.type))
      return moveBytes(context_, from, to);
    special || item.type.isIndex ? move(context_, from, to)
                                 : code_.emit("MOVE {} TO {}{}", from.text(), to.text(), bytes);
  }

  /// So that a method which stores no result does not give the last one.
  void writeInitialResult(const Operand& result) {
    if (result.item->variable) {
      const Operand bytes = viewOf(context_, addressOf(result), largestSizeOf(context_, result));
      return code_.emit("MOVE {} TO {}", result.item->holdsReferences ? "ALL X\"00\"" : "SPACES",
                        bytes.text());
    }
    initialize(context_, result);
  }

  void writeLeave() {
    storeIncludedItems(context_);
    for (const auto& [item, copy] : saved_) code_.emit("SET ADDRESS OF {} TO {}", item, copy);
    code_.call("leave", code_.text("@in-frame"));
  }

  Output& output_;
  const Method& method_;
  Context context_;
  Code& code_;
  Declarations declarations_;
  Code linkage_;
  std::vector<std::pair<std::string, std::string>> saved_;
};

}  // namespace

void writeMethod(Output& output, const BoundMethod& method) {
  MethodWriter(output, method, false).write();
  if (method.element.kind == Element::Reentrant) MethodWriter(output, method, true).write();
}

}  // namespace coboo
