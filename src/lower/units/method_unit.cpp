// A method becomes a program that the runtime calls. Its parameters are the invoker's frame, a work
// record, the formals, the result and the records of the object. What cannot be a parameter is
// mapped onto its storage by SET ADDRESS statements.

#include "lower/units/method_unit.hpp"

#include <fmt/format.h>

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
  MethodWriter(Output& output, const BoundMethod& bound)
      : output_(output),
        method_(*bound.method),
        context_(output, bound.element),
        code_(context_.code),
        declarations_(context_),
        linkage_(code_.out.fork(), context_.names.prefix()) {
    if (context_.takesParameters()) chooseParameters();
    if (!context_.is(Element::Leaf)) findSharedAddresses();
    arrangeIncludedItems(context_);
    if (!saved_.empty() || !context_.includedSlots.empty())
      context_.writeEpilogue = [this] { writeLeave(); };
  }

  /// Adds the program's convention to `definition`.
  void write(Writer& out, SiteText& definition) {
    const std::string name = output_.methodProgramName(method_);
    const SourceUnit& unit = context_.scope.unit;
    const SourceFile& file = context_.scope.file;
    out.blankLine();
    output_.writeTrivia(out, file, unit.identification);
    out.comment(kAreaA, fmt::format(" {} of {}: {}", method_.factory ? "Factory" : "Object",
                                    method_.owner->name, header()));
    Procedure procedure(context_);
    procedure.addStart([&] { writeEnter(); });
    procedure.addHandler();
    const std::size_t workSize = context_.storage.settle();

    writeProgramHeader(context_, out, name, context_.isRecursive());
    context_.storage.invoker.declare(linkage_);
    declarations_.write(out, std::move(linkage_.out));
    output_.writeTrivia(out, file, {unit.range.begin, std::max(unit.body.begin, unit.range.begin)});
    if (unit.procedure && !unit.procedure->range.empty())
      out.comment(kAreaA, " PROCEDURE DIVISION " + context_.tokens.spelling(unit.procedure->range));
    std::string parameters = code_.text("@invoker{}", workSize > 0 ? code_.text(" @work") : "");
    for (const DataItem* item : parameters_) parameters += ' ' + declarations_.slotName(*item);
    out.line(kAreaA, fmt::format("PROCEDURE DIVISION USING {}.", parameters));
    procedure.write(out);
    output_.writeTrivia(out, file, unit.range);
    out.line(kAreaA, fmt::format("END PROGRAM {}.", name));
    describe(definition, workSize);
    if (hasDataProgram()) writeDataProgram(out);
  }

 private:
  [[nodiscard]] std::string header() const {
    if (method_.property != nullptr) return displayName(method_.name);
    const Tokens tokens = context_.tokens;
    const Range identification = context_.scope.unit.identification;
    const Index begin = tokens.find(identification, {"METHOD-ID"});
    return tokens.spelling(begin < identification.end ? identification.from(begin)
                                                      : identification);
  }

  bool hasDataProgram() {
    return context_.needsDataProgram() && !output_.layoutOf(context_.scope).slots.empty();
  }

  [[nodiscard]] std::string dataProgramName() const {
    return output_.memberProgramName(*method_.owner, method_.name,
                                     output_.methodProgramName(method_) + " data");
  }

  void writeDataProgram(Writer& out) {
    Context context(output_, context_.element, true);
    Declarations declarations(context);
    out.blankLine();
    out.comment(kAreaA, " Keeps that method's WORKING-STORAGE, which this compiler would reset.");
    writeOnce(context, {.roots = declarations.rootsIn({Section::WorkingStorage}),
                        .more = [&] { publishSlots(context, declarations); },
                        .always = true});
    writeGeneratedProgram(context, declarations, out, dataProgramName());
  }

  [[nodiscard]] bool isParameter(const DataItem* item) const {
    return std::ranges::count(parameters_, item) > 0;
  }

  void chooseParameters() {
    constexpr std::size_t kMost = COBOO_MOST_PARAMETERS - 2;
    // Under -debug, cobc takes an omitted parameter for an error.
    takesOperands_ =
        method_.property == nullptr &&
        std::ranges::count(method_.formals, abi::Passing::Optional, &Formal::passing) == 0;
    for (const DataItem* item : context_.element.operands) {
      if (item == nullptr) continue;
      takesOperands_ &= declarations_.canBeParameter(*item) && !isParameter(item);
      parameters_.push_back(item);
    }
    if (method_.result && !parameters_.empty())
      std::rotate(parameters_.begin(), parameters_.begin() + 1, parameters_.end());
    takesOperands_ &= parameters_.size() == method_.formals.size() + (method_.result ? 1 : 0) &&
                      !parameters_.empty() && parameters_.size() <= kMost;
    if (!takesOperands_) parameters_.clear();
    for (const auto& [item, section, placement] : declarations_.placed()) {
      if (item->scope != context_.scope.outer || placement != Placement::Mapped ||
          !declarations_.canBeParameter(*item) || parameters_.size() == kMost) {
        continue;
      }
      parameters_.push_back(item);
      records_.push_back(slotNumberOf(output_, *item));
    }
  }

  /// The activations of a program share the addresses of the LINKAGE items that are not its
  /// parameters, so each puts them back.
  void findSharedAddresses() {
    const std::vector<const DataItem*>& operands = context_.element.operands;
    for (const auto& [item, section, placement] : declarations_.placed()) {
      if (section != Section::Linkage || !hasOwnAddress(*item) || isParameter(item)) continue;
      saved_.emplace_back(declarations_.slotName(*item), context_.temporary(pointerType()).name);
      if (context_.element.sharedBaseOf(*item) == item)
        saved_.emplace_back(context_.names.of(*item), context_.temporary(pointerType()).name);
      // As in a program, an address that the method has set lasts until it is next invoked.
      countsActivations_ |= placement == Placement::Own && item->section() == Section::Linkage &&
                            std::ranges::count(operands, item) == 0;
    }
    countsActivations_ &= !context_.target.has(Quirk::RecursiveIsInitial);
    if (countsActivations_)
      context_.storage.declareOnce(code_.text("@activations USAGE INDEX VALUE 0"));
  }

  void describe(SiteText& definition, std::size_t workSize) const {
    definition.flag("activates", !context_.is(Element::Leaf)).flag("operands", takesOperands_);
    const InvokersFrame& invoker = context_.storage.invoker;
    definition.flag("frameless",
                    context_.is(Element::Leaf) && !invoker.namesAny() && !invoker.isPassedOn);
    if (!records_.empty()) definition.raw("records", fmt::format("{}", fmt::join(records_, ",")));
    if (workSize > 0) definition.raw("work", std::to_string(workSize));
    // The runtime counts some for every activation.
    constexpr std::int64_t kNegligible = 1024;
    std::int64_t local = 0;
    for (const auto& [item, section, placement] : declarations_.placed()) {
      if (section == Section::LocalStorage && item->role == DataItem::Role::Data)
        local += std::int64_t{std::max(item->type->shape.size, 0)} * std::max(item->occurs, 1);
    }
    if (local > kNegligible && !context_.is(Element::Leaf))
      definition.raw("local", std::to_string(std::min<std::int64_t>(local, kLargestItem)));
  }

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

  /// A member of one of the operands in the invoker's frame.
  std::string given(std::string_view member, std::size_t operand) {
    std::size_t& count = context_.storage.invoker.operands;
    count = std::max(count, operand + 1);
    return code_.text("@in-{} ({})", member, operand + 1);
  }

  void writeSizes(const std::vector<std::optional<Operand>>& all) {
    const auto uncertain = [](const auto& operand) {
      return operand && operand->type.certainty != Certainty::Exact;
    };
    if (std::ranges::none_of(all, uncertain)) return;
    code_.comment(
        "The runtime asks once, with no receiver, for sizes that are up to the compiler.");
    code_.emit("IF {} = NULL", context_.self());
    code_.indent();
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (all[i] && !all[i]->type.anyLength())
        code_.emit("SET {} TO {}", given("size", i), largestSizeOf(context_, *all[i]));
    }
    code_.emit("GOBACK");
    code_.close("END-IF");
  }

  void writeEnter() {
    const std::vector<std::optional<Operand>> all = operands();
    if (context_.isRecursive() && context_.target.has(Quirk::ExternalFileFollowsLastProgram)) {
      for (const DataItem* file : context_.element.sharedFiles)
        SharedFile(context_, *file).writeIntroduction();
    }
    writeSizes(all);
    // The class of a method in a source element of its own may be of an earlier format.
    writeOnce(context_,
              {.roots = declarations_.rootsIn({Section::File, Section::WorkingStorage}),
               .expansions = context_.element.expansions,
               .more = [&] { publishesSlots() ? publishSlots(context_, declarations_) : void(); },
               .always = publishesSlots() || context_.element.isSeparate});
    if (hasDataProgram()) code_.emit(R"(CALL "{}" END-CALL)", dataProgramName());
    if (countsActivations_) code_.emit("SET @activations UP BY 1");
    for (const auto& [item, copy] : saved_) code_.emit("SET {} TO ADDRESS OF {}", copy, item);
    bindSlots(context_, declarations_, parameters_, linkage_);
    loadIncludedItems(context_);
    for (const auto& placed : declarations_.placed()) {
      if (placed.item->has(Clause::Based)) loadBasedAddress(context_, *placed.item);
      if (isLocalBased(*placed.item) && hasOwnAddress(*placed.item))
        code_.emit("SET ADDRESS OF {} TO NULL", declarations_.slotName(*placed.item));
    }
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (!all[i]) continue;
      if (!takesOperands_) code_.emit("SET ADDRESS OF {} TO {}", all[i]->name, given("address", i));
      if (all[i]->type.anyLength())
        code_.emit("SET {} TO {}", context_.storage.integer(all[i]->length), given("size", i));
    }
    if (!context_.is(Element::Leaf))
      writeRoots(context_, "hold", declarations_.rootsIn({Section::LocalStorage}), true);
    if (method_.property != nullptr) return writeAccess(*all.back());
    if (all.front()) writeInitialResult(*all.front());
  }

  [[nodiscard]] bool publishesSlots() const {
    return context_.element.sharesOwnData && !context_.needsDataProgram();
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
    if (saved_.empty()) return;
    code_.comment("An outer activation of this method needs these addresses back.");
    if (countsActivations_) {
      code_.emit("SET @activations DOWN BY 1");
      code_.emit("IF @activations > 0");
      code_.indent();
    }
    for (const auto& [item, copy] : saved_) code_.emit("SET ADDRESS OF {} TO {}", item, copy);
    if (countsActivations_) code_.close("END-IF");
  }

  Output& output_;
  const Method& method_;
  Context context_;
  Code& code_;
  Declarations declarations_;
  Code linkage_;
  std::vector<const DataItem*> parameters_;  ///< After the frame and the work record.
  bool takesOperands_ = false;
  std::vector<std::size_t> records_;  ///< The slots of those parameters that are the object's.
  std::vector<std::pair<std::string, std::string>> saved_;
  bool countsActivations_ = false;
};

}  // namespace

SiteText writeMethod(Output& output, Writer& out, const BoundMethod& method) {
  const Method& declared = *method.method;
  SiteText definition;
  definition.field("m", declared.name)
      .signature(declared)
      .field("entry", output.methodProgramName(declared));
  if (!method.isPrototype) {
    MethodWriter(output, method).write(out, definition);
    return definition;
  }
  // The body may be a translation of format 1, which has a twin.
  return definition.field("twin", output.separateProgramName(declared, true))
      .field("module", declared.name);
}

}  // namespace coboo
