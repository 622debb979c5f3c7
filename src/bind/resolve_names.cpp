#include "bind/resolve_names.hpp"

#include <array>

#include "bind/positions.hpp"
#include "bind/vocabulary.hpp"

namespace coboo {
namespace {

using Meaning = NameUse::Meaning;
using Role = DataItem::Role;

std::vector<Sentence> sentencesOf(const StatementScanner& scanner, Range body) {
  std::vector<Sentence> sentences;
  while (!body.empty()) sentences.push_back(scanner.takeSentence(body));
  return sentences;
}

/// Whether Scope knows every name that can qualify the item. It does not for a screen or a report,
/// nor for the condition-names and index-names that a TYPE brings.
bool hasKnownQualifiers(const DataItem& item) {
  return (item.role == Role::Data || item.role == Role::Condition) &&
         item.record->role == Role::Data && !item.record->has(Clause::Typedef);
}

class NameResolver {
 public:
  NameResolver(const Scope& scope, UnseenNames& unseen)
      : scope_(scope),
        tokens_(scope.tokens),
        unseen_(unseen),
        scanner_(tokens_, reportedElsewhere_,
                 [&scope](std::string_view word) { return scope.find(word) != nullptr; }),
        sentences_(sentencesOf(scanner_, scope.unit.body)),
        procedures_(tokens_, sentences_) {}

  BoundNames run() {
    resolveFileControl();
    for (const DataEntry& entry : scope_.unit.data) resolveEntry(entry);
    resolveHeader();
    for (const Sentence& sentence : sentences_) resolveSentence(sentence);
    findBareHeaders();
    std::ranges::stable_sort(uses_, {}, [](const NameUse& use) { return use.range.begin; });
    return {&scope_, procedures_.all(), std::move(uses_)};
  }

 private:
  /// The items that the SELECT clauses name as a file's status and keys.
  void resolveFileControl() {
    const Range preamble = preambleOf(scope_.unit);
    const Range selects = preamble.from(tokens_.find(preamble, {"SELECT"}));
    for (Index at = selects.begin; at < selects.end; ++at) {
      const bool isKey =
          tokens_[at].is("KEY") && isAny(tokens_[at - 1], {"RECORD", "RELATIVE", "ALTERNATE"});
      if (!isKey && !tokens_[at].is("STATUS")) continue;
      const Index name = at + (tokens_[at + 1].is("IS") ? 2 : 1);
      // A key that is made of several items is declared here.
      if (!isUserWord(name) || isAny(tokens_[name + 1], {"=", "SOURCE"})) continue;
      const DataItem* item = scope_.find(qualifiedNameAt(tokens_, selects.from(name)));
      if (item == nullptr) item = scope_.find(text(name));
      uses_.push_back({.range = Range::of(name),
                       .meaning = item != nullptr ? Meaning::Item : unlessUnseen(name),
                       .item = item});
    }
  }

  void resolveEntry(const DataEntry& entry) {
    if (entry.kind == DataEntry::Kind::File) {
      const bool selected = unseen_.inEnvironment(scope_, text(entry.name));
      uses_.push_back({Range::of(entry.name), Wanted::File,
                       selected ? Meaning::Environment : unlessUnseen(entry.name)});
    }
    for (const Clause kind :
         {Clause::Redefines, Clause::Renames, Clause::RenamesThrough, Clause::Depending}) {
      if (const DataClause* clause = entry.find(kind)) resolveWords(clause->operand);
    }
  }

  /// A method's header is bound with its signature.
  void resolveHeader() {
    if (!scope_.isProgram() || !scope_.unit.procedure) return;
    Range header = scope_.unit.procedure->range;
    header.end = tokens_.find(header, {"RAISING"});
    resolveWords(header.from(tokens_.find(header, {"USING", "CHAINING", "RETURNING"})));
  }

  void resolveSentence(const Sentence& sentence) {
    const Range range = sentence.range;
    if (sentence.kind == Sentence::Kind::Section ||
        sentence.kind == Sentence::Kind::EndDeclaratives) {
      inDebuggingSection_ = false;
    }
    if (sentence.kind != Sentence::Kind::Statements || range.empty()) return;
    if (tokens_[range.begin].is("USE")) {
      // Without DEBUGGING MODE such a section is a comment.
      inDebuggingSection_ = tokens_.contains(range, {"DEBUGGING"});
      if (tokens_.contains(range, {"OBJECT", "EO"})) return;
    }
    // NOTE starts a comment in the oldest dialects.
    if (!inDebuggingSection_ && !tokens_[range.begin].is("NOTE")) {
      resolveStatements(scanner_.scan(range));
    }
  }

  void resolveStatements(const std::vector<Statement>& statements) {
    for (const Statement& statement : statements) {
      const bool plain = takesOnlyReservedWords(tokens_, statement);
      resolveWords(statement.head, wantedInHead(tokens_, statement), plain);
      const std::size_t earlier = uses_.size();
      for (const Branch& branch : statement.branches) {
        resolveWords(branch.head, {}, plain);
        resolveStatements(branch.body);
      }
      if (statement.verb != Verb::If || !comparesConstants(statement.operands())) continue;
      // cobc only warns of undeclared names in a branch that can never run.
      for (NameUse& use : std::span(uses_).subspan(earlier)) {
        if (use.meaning == Meaning::Undeclared) use.meaning = Meaning::Uncertain;
      }
    }
  }

  [[nodiscard]] bool comparesConstants(Range condition) const {
    for (Index at = condition.begin; at < condition.end; ++at) {
      if (tokens_[at].kind != TokenKind::Word ||
          isAny(tokens_[at], {"AND", "EQUAL", "GREATER", "IS", "LESS", "NOT", "OR", "THAN", "THEN",
                              "TO", "ZERO"})) {
        continue;
      }
      const DataItem* item = scope_.find(text(at));
      if (item == nullptr || item->role != Role::Constant) return false;
    }
    return true;
  }

  /// `plain` is what takesOnlyReservedWords says of the statement.
  void resolveWords(Range range, std::vector<Wanted> places = {}, bool plain = false) {
    int depth = 0;
    for (Index at = range.begin; at < range.end; ++at) {
      const Token& token = tokens_[at];
      if (token.is("(")) ++depth;
      if (token.is(")")) --depth;
      const Wanted wanted = places.empty() ? Wanted::Operand : places[at - range.begin];
      const bool numbered = token.kind == TokenKind::Number && wanted == Wanted::Procedure;
      if ((token.kind != TokenKind::Word && !numbered) || isNoOperand(tokens_, at)) continue;
      const Range name = qualifiedNameAt(tokens_, range.from(at));
      const bool mustBeName = wanted == Wanted::Procedure || wanted == Wanted::File ||
                              (plain && depth == 0 && !followsRounded(at));
      std::optional<NameUse> use = resolve(name, wanted, mustBeName);
      if (!use && plain && isNameInPlaceOfKeyword(tokens_, range, at))
        use = resolveOther(at, wanted);
      if (!use) continue;
      uses_.push_back(*use);
      at = use->range.end - 1;
      if (use->meaning != Meaning::Undeclared || !mayStartStatement(tokens_, use->range.begin)) {
        continue;
      }
      uses_.back().mayBeVerb = depth == 0 && !numbered && range.begin >= scope_.unit.body.begin &&
                               !scope_.unit.body.empty();
      // What follows a misspelt verb belongs to a statement of unknown form.
      places.clear();
      plain = false;
    }
  }

  /// Nothing if the word is a keyword here.
  std::optional<NameUse> resolve(Range name, Wanted wanted, bool mustBeName) {
    const Range first = Range::of(name.begin);
    if (wanted == Wanted::Procedure) return resolveProcedure(name);
    if (const DataItem* item = scope_.find(name)) {
      if (wanted == Wanted::File && item->role == Role::Data && !isSelected(name.begin)) {
        return NameUse{name, wanted, unlessUnseen(name.begin)};
      }
      return NameUse{.range = name, .wanted = wanted, .meaning = Meaning::Item, .item = item};
    }
    const bool reserved = kindOfWord(text(name.begin)) == WordKind::Reserved;
    if (!reserved && isOfObject(name)) return NameUse{first, wanted, Meaning::Property};
    if (scope_.find(text(name.begin)) != nullptr) {
      return isMisqualified(name) ? NameUse{name, wanted}
                                  : NameUse{first, wanted, Meaning::Uncertain};
    }
    if (isKeyword(name.begin, mustBeName)) return std::nullopt;
    return resolveOther(name.begin, wanted);
  }

  /// For a word that is neither a keyword nor the name of an item.
  NameUse resolveOther(Index word, Wanted wanted) {
    NameUse use{.range = Range::of(word), .wanted = wanted};
    if (unseen_.inEnvironment(scope_, text(word))) {
      use.meaning = Meaning::Environment;
    } else {
      use.header = procedures_.find(use.range);
      use.meaning = use.header != kNone ? Meaning::Procedure : unlessUnseen(word);
    }
    return use;
  }

  std::optional<NameUse> resolveProcedure(Range name) {
    // As in PERFORM p IN THREAD.
    if (name.size() > 1 && kindOfWord(text(name.end - 1)) == WordKind::Reserved) {
      name = Range::of(name.begin);
    }
    NameUse use{.range = name, .wanted = Wanted::Procedure, .header = procedures_.find(name)};
    if (use.header != kNone) {
      use.meaning = Meaning::Procedure;
    } else if (isKeyword(name.begin, true)) {
      return std::nullopt;
    } else if (unseen_.mayBeProcedure(scope_) || unseen_.inDirective(text(name.begin))) {
      use.meaning = Meaning::Uncertain;
    }
    return use;
  }

  /// Whether some qualifier may give an object, which makes the name a property.
  [[nodiscard]] bool isOfObject(Range name) const {
    for (Index at = name.begin + 2; at < name.end; at += 2) {
      const DataItem* item = scope_.find(name.from(at));
      if (item != nullptr ? item->type->is(Kind::Object) : mayBeObject(at)) return true;
    }
    return false;
  }

  [[nodiscard]] bool mayBeObject(Index word) const {
    return isAny(tokens_[word], {"SELF", "SELFCLASS", "SUPER", "EXCEPTION-OBJECT", "FUNCTION"}) ||
           scope_.isFunctionName(text(word)) ||
           std::ranges::any_of(scope_.chain(), [&](const Scope* level) {
             return level->classes.contains(text(word)) ||
                    level->tokens[level->unit.header.name].is(text(word));
           });
  }

  /// Whether each name is declared, and the first is surely no part of the others.
  bool isMisqualified(Range name) {
    if (!isUserWord(name.begin) || unlessUnseen(name.begin) != Meaning::Undeclared ||
        scope_.listsProperty(text(name.begin))) {
      return false;
    }
    for (Index at = name.begin; at < name.end; at += 2) {
      const std::array word{text(at)};
      const std::vector<const DataItem*> items = scope_.lookup(word);
      const bool known = std::ranges::all_of(items, [&](const DataItem* item) {
        // DISPLAY a IN b may name a window.
        const bool mayQualify = at == name.begin || !item->children.empty();
        return mayQualify && (item->role == Role::File || hasKnownQualifiers(*item));
      });
      if (items.empty() || !known) return false;
    }
    return true;
  }

  /// A header that a missing period has joined to a sentence looks like an undeclared operand or
  /// verb, and the statements that name it look wrong too.
  void findBareHeaders() {
    WordSet targets;
    for (const NameUse& use : uses_) {
      if (use.wanted == Wanted::Procedure && use.meaning == Meaning::Undeclared) {
        targets.insert(text(use.range.begin));
      }
    }
    WordSet headers;
    for (NameUse& use : uses_) {
      const Index name = use.range.begin;
      if (use.meaning != Meaning::Undeclared || !use.mayBeVerb || !tokens_[name].startsLine) {
        continue;
      }
      const bool standsAlone =
          tokens_[name + 1].kind == TokenKind::Period ||
          (tokens_[name - 1].kind == TokenKind::Period && scanner_.startsStatement(name + 1));
      if (tokens_[name + 1].is("SECTION") ||
          (standsAlone && use.wanted != Wanted::Procedure && targets.contains(text(name)))) {
        use.meaning = Meaning::BareHeader;
        headers.insert(text(name));
      }
    }
    for (NameUse& use : uses_) {
      if (use.meaning == Meaning::Undeclared && use.wanted == Wanted::Procedure &&
          (headers.contains(text(use.range.begin)) || headers.contains(text(use.range.end - 1)))) {
        use.meaning = Meaning::Uncertain;
      }
    }
  }

  [[nodiscard]] bool isKeyword(Index word, bool mustBeName) const {
    switch (kindOfWord(text(word))) {
      case WordKind::Reserved:
        return true;
      case WordKind::Contextual:
        return !mustBeName;
      case WordKind::Function:
        return tokens_[word + 1].is("(");
      default:
        return false;
    }
  }

  [[nodiscard]] bool followsRounded(Index at) const {
    return isAny(tokens_[at - 1], {"ROUNDED", "MODE", "IS"});
  }

  [[nodiscard]] bool isUserWord(Index at) const {
    return tokens_[at].kind == TokenKind::Word && kindOfWord(text(at)) == WordKind::User;
  }

  /// Whether a file has this name too.
  [[nodiscard]] bool isSelected(Index name) const {
    const std::array word{text(name)};
    return std::ranges::any_of(scope_.lookup(word),
                               [](const DataItem* item) { return item->role == Role::File; });
  }

  Meaning unlessUnseen(Index name) {
    return unseen_.mayBeItem(scope_, text(name)) ? Meaning::Uncertain : Meaning::Undeclared;
  }

  [[nodiscard]] std::string_view text(Index at) const { return tokens_[at].text(); }

  const Scope& scope_;
  Tokens tokens_;
  UnseenNames& unseen_;
  Diagnostics reportedElsewhere_;
  StatementScanner scanner_;
  std::vector<Sentence> sentences_;
  ProcedureTable procedures_;
  std::vector<NameUse> uses_;
  bool inDebuggingSection_ = false;
};

}  // namespace

BoundNames resolveNames(const Scope& scope, UnseenNames& unseen) {
  return NameResolver(scope, unseen).run();
}

}  // namespace coboo
