#include "lower/files.hpp"

#include "lower/conversion.hpp"
#include "lower/entries.hpp"
#include "lower/shared_file.hpp"
#include "lower/statement.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using Role = DataItem::Role;

const DataItem* fileOf(const Value& value) {
  if (!value.is(Form::Data)) return nullptr;
  return value.item->role == Role::File ? value.item : value.item->file();
}

bool holdsNational(const DataItem* item) {
  return item->type->is(Kind::National) || std::ranges::any_of(item->children, holdsNational);
}

/// The phrase that a successful READ or RETURN takes.
std::string_view successPhraseOf(const Context& context, const Statement& statement,
                                 const DataItem& file) {
  const Tokens tokens = context.tokens;
  const Select::Access access = selectOf(file).access;
  const bool keyed = !statement.branches.empty()
                         ? tokens.contains(statement.branches.front().head, {"INVALID"})
                         : statement.verb == Verb::Read && access != Select::Access::Sequential &&
                               !tokens.contains(statement.head, {"NEXT", "PREVIOUS"});
  return keyed ? "NOT INVALID KEY" : "NOT AT END";
}

class FileStatement {
 public:
  FileStatement(Context& context, const Statement& statement)
      : context_(context), tokens_(context.tokens), statement_(statement) {}

  void lower() {
    if (statement_.verb == Verb::Open || statement_.verb == Verb::Close) return lowerEachFile();
    const Range head = statement_.head;
    if (statement_.verb == Verb::Sort) return lowerSort();
    const Index keyword = tokens_.find(head, {"FROM", "INTO"});
    const Edit transfer = keyword < head.end ? lowerTransfer(keyword) : Edit{};
    if (transfer.range.empty()) return finish(respell(head));
    const std::string before = respell(head.upTo(transfer.range.begin));
    finish(before + ' ' + transfer.text + respell(head.from(transfer.range.end)));
  }

 private:
  /// A procedure may use the files of the other half of the statement, or another object's. So the
  /// USING files are copied out before it runs, and the GIVING files are copied in after it.
  void lowerSort() {
    const Range head = statement_.head;
    const Index output = tokens_.find(head, {"GIVING", "OUTPUT"});
    const Index input = tokens_.find(head.upTo(output), {"USING", "INPUT"});
    if (context_.scope.hasCollatingSequence() || tokens_.contains(head, {"SEQUENCE"})) {
      forEachItemNamed(
          context_.scope, head.upTo(input), nullptr, [&](const DataItem& key, Range written) {
            if (key.type->is(Kind::National))
              context_.unsupported(written,
                                   "a national sort key under an alphanumeric COLLATING SEQUENCE");
          });
    }
    const std::string keys = respell(head.upTo(input));
    const auto sortFiles = static_cast<std::ptrdiff_t>(files_.size());
    std::string source =
        tokens_[input].is("INPUT") ? tokens_.spelling({input, output}) : respell({input, output});
    std::string sink = tokens_[output].is("OUTPUT") ? tokens_.spelling(head.from(output))
                                                    : respell(head.from(output));
    const std::vector<const DataItem*> others(files_.begin() + sortFiles, files_.end());
    if (!others.empty() && tokens_[input].is("INPUT"))
      source = "INPUT PROCEDURE " + wrapProcedure({input, output}, others, true);
    if (!others.empty() && tokens_[output].is("OUTPUT"))
      sink = "OUTPUT PROCEDURE " + wrapProcedure(head.from(output), others, false);
    finish(fmt::format("{} {} {}", keys, source, sink));
  }

  std::string wrapProcedure(Range phrase, const std::vector<const DataItem*>& files, bool isInput) {
    std::string name = context_.code.text("@sort-{}", context_.paragraphs.size() + 1);
    const std::string performed =
        tokens_.spelling(phrase.skip(tokens_[phrase.begin + 2].is("IS") ? 3 : 2));
    context_.paragraphs.emplace_back(name, [&context = context_, performed, files, isInput] {
      for (const DataItem* file : files) SharedFile(context, *file).writeCopyOut();
      context.code.emit("PERFORM {}", performed);
      for (const DataItem* file : files)
        isInput ? SharedFile(context, *file).writeCopyIn(false) : void();
    });
    return name;
  }

  /// The file's connector is swapped for each statement, so each file gets a statement.
  void lowerEachFile() {
    const Range operands = statement_.operands();
    std::vector<Index> files;
    for (Index at = operands.begin; at < operands.end; ++at) {
      const DataItem* item = context_.scope.find(tokens_[at].text());
      if (item != nullptr && item->role == Role::File) files.push_back(at);
    }
    if (files.empty()) return finish(respell(statement_.head));
    Range mode = operands.upTo(files.front());
    for (std::size_t i = 0; i < files.size(); ++i) {
      const Range rest = {files[i], i + 1 < files.size() ? files[i + 1] : operands.end};
      const Index nextMode = tokens_.find(rest, {"INPUT", "OUTPUT", "I-O", "EXTEND"});
      finish(fmt::format("{} {} {}", tokens_[statement_.head.begin].text(), respell(mode),
                         respell(rest.upTo(nextMode))));
      if (nextMode < rest.end) mode = rest.from(nextMode);
    }
  }

  /// Makes FROM or INTO a MOVE of its own, and gives what becomes of the phrase.
  Edit lowerTransfer(Index keyword) {
    const MaybeOperand subjectSyntax = context_.grammar.operandAt(statement_.operands());
    const MaybeOperand otherSyntax = context_.grammar.operandAt(statement_.head.from(keyword + 1));
    if (!subjectSyntax || !otherSyntax) return {};
    const Value subject = context_.binder.bind(*subjectSyntax);
    const DataItem* file = fileOf(subject);
    if (file == nullptr || largestRecord(*file) == nullptr) return {};
    if (tokens_[keyword].is("FROM")) {
      const Operand sender =
          evaluate(context_, context_.binder.bindDeclared(*otherSyntax, &subject.type));
      move(context_, sender, evaluate(context_, subject));
      return {{keyword, otherSyntax->range.end}};
    }
    const Value receiver = context_.binder.bindDeclared(*otherSyntax);
    const bool national =
        receiver.type.is(Kind::National) || largestRecord(*file)->type->is(Kind::National);
    if (!context_.shares(*file) && !national && !receiver.is(Form::Property)) return {};
    ending_.successPhrase = successPhraseOf(context_, statement_, *file);
    // Of a file that is not shared, only the compiler knows how long the record was.
    std::optional<Operand> moved;
    if (!context_.shares(*file) && !national && receiver.type.known() && !receiver.type.anyLength())
      moved = context_.temporary(receiver.type);
    ending_.onSuccess.emplace_back([&context = context_, file, receiver, moved] {
      Completions completions;
      const Operand target = evaluateReceiver(context, receiver, false, completions);
      if (moved) {
        moveBytes(context, *moved, target);
      } else {
        move(context,
             context.shares(*file) ? SharedFile(context, *file).recordRead()
                                   : evaluateData(context, *largestRecord(*file)),
             target);
      }
      complete(completions);
    });
    return {{keyword, otherSyntax->range.end}, moved ? "INTO " + moved->name + ' ' : ""};
  }

  std::string respell(Range range) {
    return rewrite(context_, range, [&](const Value& value) -> std::string {
      const DataItem* file = fileOf(value);
      const bool isKey = value.range.begin > tokens_.find(statement_.head, {"KEY"}) &&
                         statement_.verb != Verb::Sort;
      if (file == nullptr && isKey && value.is(Form::Data) && !files_.empty()) {
        const SharedFile shared(context_, *files_.front());
        return shared.isControlItem(*value.item) ? shared.standInFor(*value.item) : "";
      }
      if (file == nullptr || !context_.shares(*file)) return {};
      // A table in a record may be sorted, and a field in one may say how many lines to advance.
      const bool namesFile = value.item == file || value.range.begin == statement_.head.begin + 1;
      if (namesFile && statement_.verb == Verb::Sort && value.item != file) return {};
      if (namesFile && std::ranges::find(files_, file) == files_.end()) files_.push_back(file);
      if (std::ranges::find(files_, file) == files_.end() || !value.subscripts.empty() ||
          value.modifier)
        return {};
      return SharedFile(context_, *file).standInFor(*value.item);
    });
  }

  void finish(const std::string& head) {
    for (const DataItem* file : std::exchange(files_, {})) {
      if (SharedFile(context_, *file).isSort() &&
          !tokens_.contains(context_.scope.unit.body, {"SORT", "MERGE"})) {
        context_.unsupported(statement_.head,
                             "RELEASE or RETURN in another method than the SORT or MERGE");
      }
      SharedFile(context_, *file)
          .writeCopyIn(statement_.verb == Verb::Read || statement_.verb == Verb::Start);
      ending_.always.emplace_back([&context = context_, file, verb = statement_.verb] {
        SharedFile shared(context, *file);
        shared.writeCopyOut();
        if (verb == Verb::Sort && shared.isSort()) shared.writeStatusCopyOut();
      });
    }
    finishStatement(context_, statement_, head, std::exchange(ending_, {}));
  }

  Context& context_;
  Tokens tokens_;
  const Statement& statement_;
  std::vector<const DataItem*> files_;
  Ending ending_;
};

}  // namespace

void checkNationalInFile(Context& context, const DataItem& file) {
  const Scope& home = *file.scope;
  const Select& select = selectOf(file);
  const auto refuse = [&](Range where, std::string_view what, std::string advice) {
    context.model.diagnostics.report(Diag::Unsupported, home.tokens.span(where), what)
        .notes.push_back({{}, std::move(advice)});
  };
  if (select.isLineSequential && std::ranges::any_of(file.children, holdsNational)) {
    refuse(file.entry->range, "national data in a LINE SEQUENTIAL file",
           "its bytes could end a line; use PIC X, ORGANIZATION SEQUENTIAL or --national host");
  }
  forEachItemNamed(home, select.range, &file, [&](const DataItem& item, Range written) {
    if (item.type->is(Kind::National) && item.file() != &file)
      refuse(written, "a national item in a SELECT clause", "move it to an alphanumeric one");
  });
}

bool isFileStatement(Verb verb) {
  constexpr std::array kVerbs = {Verb::Open,    Verb::Close,  Verb::Read,   Verb::Write,
                                 Verb::Rewrite, Verb::Delete, Verb::Start,  Verb::Unlock,
                                 Verb::Sort,    Verb::Return, Verb::Release};
  return std::ranges::find(kVerbs, verb) != kVerbs.end();
}

void lowerFileStatement(Context& context, const Statement& statement) {
  FileStatement(context, statement).lower();
}

std::optional<Operand> linageCounter(Context& context, const QualifiedName& name) {
  if (!context.tokens[name.front()].is("LINAGE-COUNTER")) return std::nullopt;
  for (const DataItem* file : context.sharedFiles) {
    if (name.size() > 1 ? !context.tokens[name[1]].is(file->name)
                        : !file->scope->tokens.contains(file->entry->range, {"LINAGE"})) {
      continue;
    }
    Type type{.shape = indexType().shape, .clauses = "USAGE BINARY-LONG UNSIGNED"};
    type.shape.isSigned = false;
    Operand counter = context.temporary(type);
    context.code.call("gnucobol_linage_counter",
                      SharedFile(context, *file).connector() + ' ' + counter.name);
    return counter;
  }
  return std::nullopt;
}

}  // namespace coboo
