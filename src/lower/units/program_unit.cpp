#include "lower/units/program_unit.hpp"

#include "lower/data/items.hpp"
#include "lower/units/procedure.hpp"
#include "syntax/boundaries.hpp"

namespace coboo {
namespace {

class ProgramWriter {
 public:
  ProgramWriter(Output& output, const BoundProgram& program)
      : output_(output),
        program_(program),
        unit_(program.element.scope->unit),
        context_(output, program.element),
        declarations_(context_) {
    const Scope& scope = context_.scope;
    const Tokens tokens = scope.tokens;
    // Under some dialects LOCAL-STORAGE makes a program recursive. A contained one can have none.
    const bool recursive = unit_.kind == UnitKind::Function ||
                           tokens.contains(unit_.identification, {"RECURSIVE"}) ||
                           std::ranges::any_of(unit_.data, [](const DataEntry& entry) {
                             return entry.section == Section::LocalStorage;
                           });
    localTemporaries_ = recursive && scope.outer == nullptr;
    if (localTemporaries_) context_.storage.temporaries.setHome(Home::Local);
    const DataItem* result =
        unit_.procedure ? scope.find(tokens[unit_.procedure->result].text()) : nullptr;
    if (result != nullptr && result->type->is(Kind::Object)) result_ = result;
  }

  void write() {
    Writer& out = output_.writer;
    const SourceFile& file = context_.scope.file;
    if (usesRuntime()) arrangeActivation();
    Procedure procedure(context_);
    if (context_.writePrologue && unit_.procedure) {
      if (!procedure.hasPrologue())
        procedure.addStart([&] { performsEnter_ ? context_.writePrologue() : writeEnter(); });
      if (performsEnter_)
        procedure.addParagraph(context_.code.text("@enter"), [&] { writeEnter(); });
    }
    procedure.addHandler();

    if (dropsReturning() && unit_.kind == UnitKind::Function)
      unusedResult_ = context_.storage.linkage(textType(Kind::Alphanumeric, 1));

    context_.storage.settle();
    out.blankLine();
    writeIdentification();
    declarations_.write(out, out.fork());
    if (unit_.procedure) {
      writeHeader();
      procedure.write(out);
    }
    for (const BoundProgram& contained : program_.contained) writeProgram(output_, contained);
    output_.writeTrivia(out, file, unit_.range);
    if (unit_.endMarker.empty()) {
      out.line(kAreaA, fmt::format("END {} {}", keywordOf(unit_.kind),
                                   file.tokens[unit_.header.name].text()));
    } else {
      copyTokens(output_, out, file, unit_.endMarker, {.startsInAreaA = true});
    }
    out.add(".", 0);
  }

 private:
  /// A reference is returned through an EXTERNAL item, whatever the header says.
  [[nodiscard]] bool dropsReturning() const {
    return result_ != nullptr &&
           (unit_.kind == UnitKind::Program || context_.target.has(Quirk::NoPointerFunction));
  }

  [[nodiscard]] bool savesDecimals() const {
    return unit_.kind == UnitKind::Function && context_.procedure.usesRuntime &&
           context_.target.has(Quirk::FunctionsShareDecimals) &&
           !context_.target.has(Quirk::NoLibcob);
  }

  bool usesRuntime() {
    return !context_.element.expansions.empty() || result_ != nullptr ||
           context_.procedure.usesRuntime ||
           !declarations_.rootsIn({Section::File, Section::WorkingStorage, Section::LocalStorage})
                .empty();
  }

  void arrangeActivation() {
    // A declarative may not perform what lies outside, and runs only after the first entry anyway.
    context_.writePrologue = [&] {
      if (context_.declaratives.inside) return writeActivation();
      context_.code.emit("PERFORM @enter");
      performsEnter_ = true;
    };
    if (!localTemporaries_ && result_ == nullptr) return;
    if (dropsReturning() && result_->section() == Section::Linkage) {
      resultStorage_ = context_.storage.temporary(*result_->type).name;
      callersResult_ = context_.storage.temporary(pointerType()).name;
    }
    context_.writeEpilogue = [&] {
      Code& code = context_.code;
      if (result_ != nullptr)
        code.emit("SET {} TO {}", context_.returnedReference(), context_.names.of(*result_));
      if (!callersResult_.empty())
        code.emit("SET ADDRESS OF {} TO {}", context_.names.of(*result_), callersResult_);
      if (localTemporaries_) code.call("leave_program", "OMITTED");
      if (savesDecimals()) code.call("gnucobol_restore_decimals", "");
    };
  }

  void writeEnter() {
    writeOnce(context_, {.roots = declarations_.rootsIn({Section::File, Section::WorkingStorage}),
                         .keepsTemporaries = !localTemporaries_,
                         .expansions = context_.element.expansions,
                         .always = true});
    writeActivation();
  }

  void writeActivation() {
    Code& code = context_.code;
    if (!callersResult_.empty()) {
      const std::string name = context_.names.of(*result_);
      code.emit("SET {} TO ADDRESS OF {}", callersResult_, name);
      code.emit("SET ADDRESS OF {} TO ADDRESS OF {}", name, resultStorage_);
      code.emit("SET {} TO NULL", name);
    }
    if (!localTemporaries_) return;
    if (savesDecimals()) {
      code.comment(
          "A method's arithmetic must not disturb the expression that this function is in.");
      code.call("gnucobol_save_decimals", "");
    }
    code.call("enter_program", "OMITTED");
    writeRoots(context_, "hold", declarations_.rootsIn({Section::LocalStorage}), true);
  }

  void writeIdentification() {
    const Tokens tokens = context_.tokens;
    for (Range rest = unit_.identification; !rest.empty();) {
      Index end = std::min(tokens.findPeriod(rest) + 1, rest.end);
      if (isAny(tokens[rest.begin], {"PROGRAM-ID", "FUNCTION-ID", "OPTIONS"}))
        end = std::min(tokens.findPeriod(rest.from(end)) + 1, rest.end);
      const bool header = isAny(tokens[rest.begin],
                                {"IDENTIFICATION", "ID", "PROGRAM-ID", "FUNCTION-ID", "OPTIONS"});
      copyTokens(output_, output_.writer, context_.scope.file, rest.upTo(end),
                 {.startsInAreaA = header});
      rest.begin = end;
    }
    if (tokens[unit_.identification.end - 1].kind != TokenKind::Period) output_.writer.add(".", 0);
    const Index data = unit_.data.empty()
                           ? unit_.identification.end
                           : std::min(unit_.environmentRange.begin, unit_.data.front().range.begin);
    output_.writeTrivia(output_.writer, context_.scope.file, {unit_.identification.end, data + 1});
  }

  void writeHeader() {
    const Range header = unit_.procedure->range;
    const Index end =
        context_.tokens.find(header, {"RAISING", dropsReturning() ? "RETURNING" : "RAISING"});
    Writer& out = output_.writer;
    output_.writeTrivia(out, context_.scope.file, {unit_.range.begin, header.begin});
    out.line(kAreaA, "PROCEDURE DIVISION", context_.tokens[header.begin - 1].location);
    std::vector<Edit> edits;
    if (!unusedResult_.empty()) edits.push_back({{end, end}, "RETURNING " + unusedResult_});
    writeClauses(context_, context_.names, out, context_.scope, header.upTo(end), nullptr, {},
                 std::move(edits));
  }

  Output& output_;
  const BoundProgram& program_;
  const SourceUnit& unit_;
  Context context_;
  Declarations declarations_;
  bool localTemporaries_ = false;
  bool performsEnter_ = false;        ///< Control can enter at more than one place.
  const DataItem* result_ = nullptr;  ///< The RETURNING item, if it is a reference.
  std::string resultStorage_;
  std::string unusedResult_;  ///< A function must return something.
  /// Where an outer activation of the program has its result: they all share one address.
  std::string callersResult_;
};

}  // namespace

void writeProgram(Output& output, const BoundProgram& program) {
  ProgramWriter(output, program).write();
}

}  // namespace coboo
