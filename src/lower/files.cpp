#include "lower/files.hpp"

#include "lower/conversion.hpp"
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

/// The phrase that a successful READ or RETURN takes.
std::string_view successPhraseOf(const Context& context, const Statement& statement,
                                 const DataItem& file) {
  const Tokens tokens = context.tokens;
  const Tokens home = file.scope->tokens;
  const Range select = selectOf(file);
  const bool keyed =
      !statement.branches.empty()
          ? tokens.contains(statement.branches.front().head, {"INVALID"})
          : home.contains(select, {"RANDOM"}) ||
                (home.contains(select.from(home.find(select, {"ACCESS"})), {"DYNAMIC"}) &&
                 !tokens.contains(statement.head, {"NEXT", "PREVIOUS"}));
  return keyed ? "NOT INVALID KEY" : "NOT AT END";
}

class FileStatement {
 public:
  FileStatement(Context& context, const Statement& statement)
      : context_(context), tokens_(context.tokens), statement_(statement) {}

  void lower() {
    if (statement_.verb == Verb::Open || statement_.verb == Verb::Close) return lowerEachFile();
    const Range head = statement_.head;
    Range transfer;
    if (statement_.verb != Verb::Sort) {
      const Index keyword = tokens_.find(head, {"FROM", "INTO"});
      if (keyword < head.end) transfer = lowerTransfer(keyword);
    }
    // A procedure-name is no operand.
    const Index procedure = tokens_.find(head, {"PROCEDURE"});
    std::string text = respell(head.upTo(transfer.empty() ? procedure : transfer.begin));
    if (!transfer.empty()) text += ' ' + respell(head.from(transfer.end));
    if (procedure < head.end) {
      const Index giving = tokens_.find(head.from(procedure), {"GIVING"});
      text += ' ' + tokens_.spelling({procedure, giving}) + ' ' + respell(head.from(giving));
    }
    finish(text);
  }

 private:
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

  /// Makes FROM or INTO a MOVE of its own, and gives the tokens that it took.
  Range lowerTransfer(Index keyword) {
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
      return {keyword, otherSyntax->range.end};
    }
    const Value receiver = context_.binder.bindDeclared(*otherSyntax);
    const bool national =
        receiver.type.is(Kind::National) || largestRecord(*file)->type->is(Kind::National);
    if (!context_.shares(*file) && !national && !receiver.is(Form::Property)) return {};
    ending_.successPhrase = successPhraseOf(context_, statement_, *file);
    ending_.onSuccess.emplace_back([&context = context_, file, receiver] {
      Completions completions;
      const Operand target = evaluateReceiver(context, receiver, false, completions);
      move(context,
           context.shares(*file) ? SharedFile(context, *file).recordRead()
                                 : evaluateData(context, *largestRecord(*file)),
           target);
      complete(completions);
    });
    return {keyword, otherSyntax->range.end};
  }

  std::string respell(Range range) {
    return rewrite(context_, range, [&](const Value& value) -> std::string {
      const DataItem* file = fileOf(value);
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
      SharedFile(context_, *file)
          .writeCopyIn(statement_.verb == Verb::Read || statement_.verb == Verb::Start);
      ending_.always.emplace_back(
          [&context = context_, file] { SharedFile(context, *file).writeCopyOut(); });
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
    Operand counter =
        context.temporary({.shape = indexType().shape, .clauses = "USAGE BINARY-LONG"});
    context.code.call("gnucobol_linage_counter",
                      SharedFile(context, *file).connector() + ' ' + counter.name);
    return counter;
  }
  return std::nullopt;
}

}  // namespace coboo
