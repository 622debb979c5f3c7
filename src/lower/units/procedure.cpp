#include "lower/units/procedure.hpp"

#include "lower/data/configuration.hpp"
#include "lower/data/shared_file.hpp"
#include "lower/operands/handlers.hpp"
#include "lower/statements/statement.hpp"

namespace coboo {
namespace {

bool hasSeveralPrograms(const Output& output) {
  const std::vector<BoundUnit>& units = output.bound.units;
  const auto* only = units.size() == 1 ? std::get_if<BoundProgram>(&units.front().code) : nullptr;
  return only == nullptr || !only->contained.empty() || !output.bound.expansions.empty();
}

}  // namespace

Procedure::Procedure(Context& context)
    : context_(context),
      declaratives_(context.code.out.fork()),
      start_(declaratives_),
      body_(declaratives_),
      paragraphs_(declaratives_) {
  declareHandlerState(context);
  for (const BoundSentence& sentence : context.procedure.sentences) lowerSentence(sentence);
  context.declaratives.inside = false;
  context.declaratives.current = nullptr;
  context.statement = {context.scope.unit.range.begin};
  if (!context.scope.unit.range.empty())
    context.code.setOrigin(context.tokens[context.statement.token].location);
  body_ = takeCode();
  for (const auto& [name, write] : context.paragraphs) addParagraph(name, write);
}

Writer Procedure::takeCode() { return std::exchange(context_.code.out, context_.code.out.fork()); }

void Procedure::writeSentence(const std::function<void()>& write) {
  Writer& out = context_.code.out;
  out.endLine();
  write();
  if (out.lineIsOpen()) out.add(".", 0);
}

void Procedure::lowerSentence(const BoundSentence& sentence) {
  const Range range = sentence.range;
  const SourceFile& file = context_.scope.file;
  Writer& out = context_.code.out;
  DeclarativeState& declaratives = context_.declaratives;
  if (sentence.isUse) return lowerUse(range);
  if (sentence.kind == Sentence::Kind::Statements) {
    // A debugging declarative would see that control falls into the first procedure from another.
    // A prologue with no epilogue to match may run any number of times, so it can go inside.
    if (context_.procedure.debugs && !declaratives.inside && context_.writePrologue &&
        !context_.writeEpilogue && !std::exchange(hasPrologue_, true)) {
      writeSentence(context_.writePrologue);
    }
    writeStatements(context_, sentence.statements);
    return writePeriod(context_.output, out, file, range.end);
  }
  copyTokens(context_.output, out, file, range, {.startsInAreaA = true});
  writePeriod(context_.output, out, file, range.end);
  hasParagraphs_ = true;
  if (sentence.kind == Sentence::Kind::Declaratives) declaratives.inside = true;
  if (sentence.kind == Sentence::Kind::Paragraph && declaratives.inside)
    writeSentence([&] { writeUnwinding(context_); });
  if (sentence.kind == Sentence::Kind::Section ||
      sentence.kind == Sentence::Kind::EndDeclaratives) {
    hasSections_ = true;
    declaratives.current = context_.procedure.declarativeAt(range.begin);
  }
  if (sentence.kind == Sentence::Kind::EndDeclaratives) {
    declaratives.inside = false;
    declaratives_ = takeCode();
  }
}

void Procedure::lowerUse(Range sentence) {
  const SourceFile& file = context_.scope.file;
  Writer& out = context_.code.out;
  const Declarative* own = context_.declaratives.current;
  if (own != nullptr && !own->sharedWithCompiler) {
    showTokens(context_.output, out, file, sentence, kAreaB);
    return writeSentence([&] {
      context_.procedure.resumes ? writeUnwinding(context_) : context_.code.emit("CONTINUE");
    });
  }
  Names names = context_.names;
  for (const DataItem* shared : context_.element.sharedFiles)
    names.rename(*shared, SharedFile(context_, *shared).standInFor(*shared));
  writeClauses(context_, names, out, context_.scope, sentence, nullptr, {});
  // It runs in the middle of a statement on the file, whose status it is about to read.
  for (const DataItem* shared : context_.element.sharedFiles)
    writeSentence([&] { SharedFile(context_, *shared).writeCopyOut(); });
}

void Procedure::addStart(const std::function<void()>& write) {
  writeSentence(write);
  start_.append(takeCode());
}

void Procedure::addParagraph(const std::string& name, const std::function<void()>& write) {
  context_.code.header("{}.", name);
  writeSentence(write);
  paragraphs_.append(takeCode());
}

void Procedure::addHandler() {
  if (context_.declaratives.handlerParagraphUsed) {
    addParagraph(context_.code.text("@handle"), [&] { writeHandler(context_); });
  }
}

void Procedure::label(Writer& out, std::string_view name) const {
  if (hasSections_ || hasParagraphs_ || !paragraphs_.empty()) {
    out.line(kAreaA, context_.code.text("@{}{}.", name, hasSections_ ? " SECTION" : ""));
  }
}

void Procedure::write(Writer& out) {
  const bool hasStatements = !start_.empty() || !body_.empty();
  out.append(std::move(declaratives_));
  if (!start_.empty()) label(out, "start");
  out.append(std::move(start_));
  out.append(std::move(body_));
  if (paragraphs_.empty() && !context_.writeEpilogue &&
      (hasStatements || context_.is(BoundElement::Kind::Program))) {
    return;
  }
  label(out, "end");
  writeSentence([&] {
    if (context_.writeEpilogue) context_.writeEpilogue();
    context_.code.emit("GOBACK");
  });
  out.append(takeCode());
  out.append(std::move(paragraphs_));
}

void writeGeneratedProgram(Context& context, Declarations& declarations, Writer& out,
                           const std::string& name) {
  context.code.out.add(".", 0);
  context.storage.settle();
  writeProgramHeader(context, out, name, false);
  declarations.write(out, out.fork());
  out.line(kAreaA, "PROCEDURE DIVISION.");
  out.append(std::move(context.code.out));
  out.line(kAreaA, fmt::format("END PROGRAM {}.", name));
}

void writeRoots(Context& context, std::string_view function,
                const std::vector<const DataItem*>& records, bool withTemporaries) {
  for (const DataItem* record : records)
    context.code.call(function, bytesOfRecord(context, *record, true));
  for (const std::string& name : withTemporaries
                                     ? context.storage.temporaries.referenceRecords(context.code)
                                     : std::vector<std::string>()) {
    context.code.call(function, fmt::format("{0} BY VALUE LENGTH OF {0}", name));
  }
}

void writeStart(Context& context, const Start& start) {
  Code& code = context.code;
  context.storage.declareOnce(code.text("@ready USAGE INDEX VALUE 0"));
  context.storage.declareOnce(
      code.text("@probe. 05 FILLER PIC S9(4) BINARY VALUE 1. 05 FILLER PIC S9 VALUE -1"));
  code.call("needs_format_2", code.text("@ready @probe"));
  writeRoots(context, "keep", start.roots, start.keepsTemporaries);
  for (const ObjectType* expansion : start.expansions) {
    context.output.require(*expansion);
    code.call("provide",
              context.storage.site(SiteText()
                                       .field("class", expansion->key)
                                       .field("entry", context.output.definerName(*expansion))));
  }
  if (start.more) start.more();
  if (context.target.has(Quirk::DecimalsNeedFirstProgram) && !context.element.isMethod() &&
      hasSeveralPrograms(context.output) && context.output.isFirstToStart()) {
    context.storage.declareOnce(code.text("@spare PIC 9(4)"));
    code.comment("Never run. Without it, cobc cannot compile arithmetic in the later programs.");
    code.emit("IF @ready > 1 COMPUTE @spare = (@spare + 15) / 7 END-COMPUTE END-IF");
  }
}

void writeOnce(Context& context, const Start& start) {
  if (!start.always && start.roots.empty() && start.expansions.empty()) return;
  context.code.emit("IF @ready = 0");
  context.code.indent();
  writeStart(context, start);
  context.code.close("END-IF");
}

}  // namespace coboo
