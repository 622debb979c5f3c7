#include "bind/procedure_rules.hpp"

#include "bind/invocation_rules.hpp"
#include "bind/positions.hpp"
#include "bind/procedure_table.hpp"
#include "sema/breach.hpp"
#include "sema/exact_conformance.hpp"

namespace coboo {
namespace {

using Part = Sentence::Kind;

std::vector<Sentence> sentencesOf(const BoundProcedure& procedure) {
  std::vector<Sentence> sentences;
  sentences.reserve(procedure.sentences.size());
  for (const BoundSentence& each : procedure.sentences)
    sentences.push_back({each.kind, each.range});
  return sentences;
}

class ProcedureRules {
 public:
  explicit ProcedureRules(Binding& binding)
      : binding_(binding),
        tokens_(binding.tokens),
        sentences_(sentencesOf(binding.element.procedure)),
        procedures_(tokens_, sentences_) {
    const auto end = std::ranges::find(sentences_, Part::EndDeclaratives, &Sentence::kind);
    if (end != sentences_.end()) endOfDeclaratives_ = end->range.begin;
  }

  void check(StatementScanner& scanner) {
    Part previous = Part::Statements;
    for (const auto& [kind, range] : sentences_) {
      if (kind == Part::Section || kind == Part::EndDeclaratives) {
        section_ = kind == Part::Section ? range.begin : kNone;
        inGlobalUse_ = false;
      } else if (kind == Part::Statements && tokens_[range.begin].is("USE")) {
        inGlobalUse_ = tokens_[range.begin + 1].is("GLOBAL");
        if (previous != Part::Section || !isDeclarative(range.begin))
          breach(range, "14.9.49.3 rule 1", "USE must be the first sentence of a declarative");
      } else if (kind == Part::Statements) {
        for (const Statement& statement : scanner.scan(range)) check(statement);
      }
      previous = kind;
    }
  }

 private:
  void breach(Range where, std::string_view rule, std::string_view text) {
    reportBreach(binding_.diagnostics, tokens_.span(where), rule, text);
  }

  [[nodiscard]] bool isDeclarative(Index at) const { return at < endOfDeclaratives_; }

  void check(const Statement& statement) {
    if (statement.verb == Verb::Use)
      breach(statement.head, "14.9.49.3 rule 1", "USE must be a sentence by itself");
    if (statement.verb == Verb::Invoke && statement.terminated && statement.branches.empty())
      breach(Range::of(statement.range.end - 1), "14.9.23.2", "INVOKE has no scope terminator");
    checkLeaving(statement);
    if (endOfDeclaratives_ > 0) checkProcedureNames(statement);
    checkItems(statement, statement.head);
    for (const Branch& branch : statement.branches) {
      checkItems(statement, branch.head);
      for (const Statement& inner : branch.body) check(inner);
    }
  }

  void checkLeaving(const Statement& statement) {
    const bool exitsProgram = tokens_.startsWith(statement.head.begin, {"EXIT", "PROGRAM"});
    if (exitsProgram && binding_.scope.unit.kind != UnitKind::Program)
      breach(statement.head, "14.9.14.3 rule 7", "EXIT PROGRAM can stand only in a program");
    if (inGlobalUse_ && (exitsProgram || statement.verb == Verb::Goback)) {
      breach(statement.head, exitsProgram ? "14.9.14.3 rule 2" : "14.9.18.3 rule 1",
             "a GLOBAL declarative cannot leave its program");
    }
  }

  void checkProcedureNames(const Statement& statement) {
    const Range head = statement.head;
    if (statement.verb == Verb::Resume) {
      const auto target = binding_.grammar.resume(statement.operands());
      if (target && !target->empty() && isDeclarative(procedures_.find(*target)))
        breach(*target, "14.9.33.3 rule 3", "RESUME cannot go to a declarative");
      return;
    }
    for (Index at = head.begin + 1; at < head.end; ++at) {
      if (!namesProcedure(tokens_, statement, at)) continue;
      const Range name = qualifiedNameAt(tokens_, head.from(at));
      at = std::max(at, name.end - 1);
      const Index header = procedures_.find(name);
      if (header == kNone) continue;
      if (isDeclarative(at) && !isDeclarative(header)) {
        breach(name, "14.9.49.3 rule 3",
               "a declarative can name a procedure outside the declaratives only in RESUME");
      } else if (isDeclarative(header) && statement.verb != Verb::Perform &&
                 sectionOf(header) != section_) {
        breach(name, "14.9.49.3 rule 4", "only PERFORM can enter a declarative from outside it");
      }
    }
  }

  [[nodiscard]] Index sectionOf(Index header) const {
    return std::ranges::lower_bound(procedures_.all(), header, {}, &ProcedureName::name)->section;
  }

  void checkItems(const Statement& statement, Range range) {
    // Before the TO of a SET, ADDRESS OF is the statement's own phrase and not an identifier.
    const Index senders = statement.verb == Verb::Set ? tokens_.find(range, {"TO"}) : range.begin;
    for (const auto& [name, item] : binding_.element.procedure.itemsIn(range)) {
      const bool isAddressed = tokens_[name.begin - 1].is("ADDRESS") ||
                               tokens_.startsWith(name.begin - 2, {"ADDRESS", "OF"});
      if (isAddressed && name.begin > senders) checkAddressOf(name, *item);
      if (statement.verb == Verb::Call && goesByReference(statement.head, name))
        checkCallArgument(statement.head, name, *item);
      if (statement.verb == Verb::Display && item->type->is(Kind::Object) &&
          isWholeOperand(statement.head, name))
        breach(name, "14.9.11.3 rule 1", "DISPLAY cannot show an object reference");
      if (binding_.element.isMethod()) checkHasStorage(name, *item);
    }
  }

  /// Whether the name is an operand of the statement, and not just a part of one.
  [[nodiscard]] bool isWholeOperand(Range head, Range name) const {
    int depth = 0;
    for (Index at = head.begin; at < name.begin; ++at) {
      if (tokens_[at].is("(")) ++depth;
      if (tokens_[at].is(")")) --depth;
    }
    const Index next =
        tokens_[name.end].is("(") ? tokens_.closing(head.from(name.end)) + 1 : name.end;
    return depth == 0 && name.end <= head.end &&
           !isAny(tokens_[name.begin - 1], {"OF", "IN", "ADDRESS"}) &&
           !isAny(tokens_[next], {"::", "AS"});
  }

  /// Whether a CALL names a prototype or has AS. Then a BY phrase covers only one argument.
  [[nodiscard]] bool hasPrototype(Range call) const {
    const Token& program = tokens_[call.begin + 1];
    return tokens_.contains(call.upTo(tokens_.find(call, {"USING"})), {"AS"}) ||
           (program.kind == TokenKind::Word && binding_.scope.find(program.text()) == nullptr);
  }

  [[nodiscard]] bool goesByReference(Range call, Range name) const {
    if (!isWholeOperand(call, name)) return false;
    if (hasPrototype(call)) return tokens_[name.begin - 1].is("REFERENCE");
    for (Index at = name.begin; at > call.begin; --at) {
      if (isAny(tokens_[at], {"USING", "REFERENCE"})) return true;
      if (isAny(tokens_[at], {"CONTENT", "VALUE", "RETURNING"})) return false;
    }
    return false;
  }

  void checkCallArgument(Range call, Range name, const DataItem& item) {
    if (isObjectData(item) && item.role != DataItem::Role::Constant) {
      breach(name, "14.9.4.3 rule 3", "data of a factory or an object cannot go BY REFERENCE");
    } else if (item.type->is(Kind::Object) && !hasPrototype(call)) {
      breach(name, "14.9.4.3 rule 10",
             "an object reference can go BY REFERENCE only to a program with a prototype");
    }
  }

  void checkAddressOf(Range name, const DataItem& item) {
    const bool isInStrongGroup = item.children.empty() && !item.isRecord() &&
                                 item.parent != nullptr &&
                                 strongTypeOf(*item.parent->type) != nullptr;
    if (isObjectData(item)) {
      breach(name, "8.4.3.11.3 rule 1", "ADDRESS OF cannot take data of a factory or an object");
    } else if (item.type->is(Kind::Object) || isInStrongGroup) {
      breach(name, "8.4.3.11.3 rule 2",
             "ADDRESS OF cannot take an object reference, or an elementary part of a STRONG type");
    }
  }

  void checkHasStorage(Range name, const DataItem& item) {
    const DataItem* record =
        item.record->redefines != nullptr ? item.record->redefines : item.record;
    if (item.section() != Section::Linkage || record->role != DataItem::Role::Data ||
        item.role == DataItem::Role::Constant || record->has(Clause::Based) ||
        record->has(Clause::Typedef) || std::ranges::count(binding_.element.operands, record) > 0) {
      return;
    }
    breach(
        name, "13.7.3 rule 4",
        fmt::format("'{}' is in the LINKAGE SECTION, but is not an argument, the result or BASED",
                    item.name));
  }

  Binding& binding_;
  Tokens tokens_;
  std::vector<Sentence> sentences_;
  ProcedureTable procedures_;
  Index endOfDeclaratives_ = 0;
  Index section_ = kNone;
  bool inGlobalUse_ = false;
};

}  // namespace

void checkProcedureRules(Binding& binding, StatementScanner& scanner) {
  if (binding.diagnostics.policy().strict && !binding.scope.isDamaged())
    ProcedureRules(binding).check(scanner);
}

}  // namespace coboo
