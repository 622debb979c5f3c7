#include "bind/file_statements.hpp"

#include <array>

#include "bind/conversions.hpp"
#include "bind/uses.hpp"
#include "sema/walk_items.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using Role = DataItem::Role;
using Transfer = bound::FileOperation::Transfer;

const DataItem* fileOf(const Value& value) {
  if (!value.is(Form::Data)) return nullptr;
  return value.item->role == Role::File ? value.item : value.item->file();
}

class FileStatementBinder {
 public:
  FileStatementBinder(Binding& binding, const Statement& statement)
      : binding_(binding), tokens_(binding.tokens), statement_(statement) {}

  bound::Operation bindSort() {
    const auto syntax = binding_.grammar.sort(statement_.operands());
    if (!syntax) return binding_.syntaxError(statement_);
    if (binding_.scope.hasCollatingSequence() || tokens_.contains(syntax->keys, {"SEQUENCE"})) {
      forEachItemNamed(binding_.scope, syntax->keys, nullptr, [&](const DataItem& key, Range name) {
        if (key.type->is(Kind::National))
          binding_.unsupported(name,
                               "a national sort key under an alphanumeric COLLATING SEQUENCE");
      });
    }
    bound::Sort sort{.inputProcedure = syntax->inputProcedure,
                     .outputProcedure = syntax->outputProcedure};
    bound::FileStep& step = sort.step;
    addPart(step, syntax->keys);
    const auto sortFiles = std::ssize(step.sharedFiles);
    for (const auto& [phrase, procedure] : {std::pair(syntax->source, syntax->inputProcedure),
                                            std::pair(syntax->sink, syntax->outputProcedure)}) {
      procedure.empty() ? addPart(step, phrase) : step.parts.push_back({phrase});
    }
    sort.dataFiles.assign(step.sharedFiles.begin() + sortFiles, step.sharedFiles.end());
    return sort;
  }

  /// A shared file is made the current one for each statement, so each file gets a step.
  bound::Operation bindOpenOrClose() {
    const auto modes = statement_.verb == Verb::Open
                           ? binding_.grammar.openModes(statement_.operands())
                           : std::vector{statement_.operands()};
    if (!modes) return binding_.syntaxError(statement_);
    bound::FileOperation result;
    for (const Range mode : *modes) {
      std::vector<Index> starts;
      for (Index at = mode.begin; at < mode.end; ++at) {
        const DataItem* item = binding_.scope.find(tokens_[at].text());
        if (item != nullptr && item->role == Role::File) starts.push_back(at);
      }
      if (starts.empty()) addPart(result.steps.emplace_back(), mode);
      starts.push_back(mode.end);
      for (std::size_t i = 0; i + 1 < starts.size(); ++i) {
        bound::FileStep& step = result.steps.emplace_back();
        addPart(step, mode.upTo(starts.front()));
        addPart(step, {starts[i], starts[i + 1]});
      }
    }
    return result;
  }

  bound::Operation bindRecordOperation() {
    const auto syntax = binding_.grammar.record(statement_.operands());
    if (!syntax) return binding_.syntaxError(statement_);
    bound::FileOperation result{.transfer = bindTransfer(*syntax)};
    bound::FileStep& step = result.steps.emplace_back();
    const Range operands = statement_.operands();
    addPart(step, result.transfer ? operands.upTo(syntax->transfer) : operands);
    if (result.transfer) addPart(step, operands.from(syntax->other->range.end));
    if (std::ranges::any_of(step.sharedFiles,
                            [](const DataItem* file) { return file->has(Clause::SortFile); }) &&
        !tokens_.contains(binding_.scope.unit.body, {"SORT", "MERGE"})) {
      binding_.unsupported(statement_.head,
                           "RELEASE or RETURN in another method than the SORT or MERGE");
    }
    return result;
  }

 private:
  /// Nothing if the compiler can make the move itself.
  std::optional<Transfer> bindTransfer(const RecordSyntax& syntax) {
    if (!syntax.other) return std::nullopt;
    Value subject = binding_.binder.bind(syntax.subject);
    const DataItem* file = fileOf(subject);
    if (file == nullptr || largestRecord(*file) == nullptr) return std::nullopt;
    if (tokens_[syntax.transfer].is("FROM")) {
      Value sender = use(binding_, binding_.binder.bindDeclared(*syntax.other, &subject.type));
      checkStore(binding_, sender, subject.type);
      return Transfer{file, use(binding_, std::move(subject), {.access = Access::Write}),
                      std::move(sender)};
    }
    Value receiver = binding_.binder.bindDeclared(*syntax.other);
    if (!binding_.element.shares(*file) && !receiver.is(Form::Property) &&
        !receiver.type.is(Kind::National) && !largestRecord(*file)->type->is(Kind::National)) {
      return std::nullopt;
    }
    return Transfer{file, std::nullopt,
                    use(binding_, std::move(receiver), {.access = Access::Write}), isKeyed(*file)};
  }

  [[nodiscard]] bool isKeyed(const DataItem& file) const {
    if (!statement_.branches.empty())
      return tokens_.contains(statement_.branches.front().head, {"INVALID"});
    return statement_.verb == Verb::Read && selectOf(file).access != Select::Access::Sequential &&
           !tokens_.contains(statement_.head, {"NEXT", "PREVIOUS"});
  }

  void addPart(bound::FileStep& step, Range range) {
    step.parts.push_back(bindText(binding_, range, [&](const Value& value) {
      return Use{.file = fileConcerning(value, step.sharedFiles)};
    }));
  }

  /// What Use::file is for the operand. One that names the statement's file adds it to `files`.
  const DataItem* fileConcerning(const Value& value, std::vector<const DataItem*>& files) const {
    const DataItem* file = fileOf(value);
    const bool isWhole = value.is(Form::Data) && value.subscripts.empty() && !value.modifier;
    if (file == nullptr) {
      const bool hasKey = statement_.verb == Verb::Read || statement_.verb == Verb::Start;
      return hasKey && isWhole && !files.empty() ? files.front() : nullptr;
    }
    if (!binding_.element.shares(*file)) return nullptr;
    // A table in a record may be sorted, and a field in one may say how many lines to advance.
    const bool isSubject = value.range.begin == statement_.head.begin + 1;
    const bool namesFile = value.item == file || (isSubject && statement_.verb != Verb::Sort);
    if (std::ranges::count(files, file) == 0) {
      if (!namesFile) return nullptr;
      files.push_back(file);
    }
    return isWhole ? file : nullptr;
  }

  Binding& binding_;
  Tokens tokens_;
  const Statement& statement_;
};

}  // namespace

bool isFileStatement(Verb verb) {
  constexpr std::array kVerbs = {Verb::Open,    Verb::Close,  Verb::Read,   Verb::Write,
                                 Verb::Rewrite, Verb::Delete, Verb::Start,  Verb::Unlock,
                                 Verb::Sort,    Verb::Return, Verb::Release};
  return std::ranges::find(kVerbs, verb) != kVerbs.end();
}

bound::Operation bindFileStatement(Binding& binding, const Statement& statement) {
  FileStatementBinder binder(binding, statement);
  if (statement.verb == Verb::Sort) return binder.bindSort();
  if (statement.verb == Verb::Open || statement.verb == Verb::Close)
    return binder.bindOpenOrClose();
  return binder.bindRecordOperation();
}

}  // namespace coboo
