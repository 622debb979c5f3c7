#include "lower/output.hpp"

#include "lower/site.hpp"
#include "sema/suggest.hpp"
#include "syntax/literal.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

constexpr std::string_view kStem = "coboo";

std::vector<std::string> wordsOf(const Trivia& directive) {
  std::string text = upper(directive.text.substr(0, directive.text.find("*>")));
  std::ranges::replace_if(
      text, [](char c) { return c == '>' || c == ',' || c == '.' || c == '\t'; }, ' ');
  std::vector<std::string> words;
  for (std::string_view rest = text; !rest.empty();) {
    if (const std::string_view word = abi::takeField(rest, ' '); !word.empty())
      words.emplace_back(word);
  }
  if (words.empty()) words.emplace_back();
  return words;
}

/// What is left of a directive for the compiler; empty if it is all coboo's.
std::string directiveForCompiler(const Trivia& directive) {
  std::vector<std::string> words = wordsOf(directive);
  if (words.front() == "PROPAGATE") return {};
  if (words.front() != "TURN") return std::string(directive.text);
  std::erase_if(words,
                [](const std::string& word) { return word != "EC-ALL" && isOwnCondition(word); });
  if (words.size() < 2 || !words[1].starts_with("EC-")) return {};
  std::string text = ">>";
  for (const std::string& word : words) text += word + ' ';
  text.pop_back();
  return text;
}

}  // namespace

bool isOwnCondition(std::string_view name) {
  const std::string word = upper(name);
  return word == "EC-ALL" || word.starts_with("EC-OO") || word.starts_with("EC-USER");
}

void checkConditionName(Diagnostics& diagnostics, std::string_view name, Span where) {
  static const std::vector<std::string> kNames = {
      "EC-OO",        "EC-OO-ARG-OMITTED", "EC-OO-CONFORMANCE", "EC-OO-EXCEPTION", "EC-OO-IMP",
      "EC-OO-METHOD", "EC-OO-NULL",        "EC-OO-RESOURCE",    "EC-OO-UNIVERSAL"};
  const std::string word = upper(name);
  if (!word.starts_with("EC-OO") || std::ranges::find(kNames, word) != kNames.end()) return;
  diagnostics.report(Diag::UnknownName, where, name).suggestion = closestName(name, kNames);
}

bool isShared(const DataItem& item) {
  const DataItem& record = *item.record;
  if (item.scope->isProgram() || item.section() > Section::WorkingStorage) return false;
  return (record.role == Role::Data || record.role == Role::File) && !item.isExternal() &&
         !record.has(Clause::Typedef);
}

Output::Output(const SourceFile& source, Model& types, const TranslateOptions& settings)
    : file(source),
      model(types),
      options(settings),
      writer(types.sources, settings, source.stream.encoding),
      triviaWritten_(source.stream.trivia.size()) {
  if (!file.units.empty()) {
    const UnitHeader& header = file.units.front().header;
    salt_ = nameText(file.tokens[header.name]) + ' ' + nameText(file.tokens[header.owner]);
  }
}

std::string Output::prefixFor(const Scope& scope) {
  int number = 0;
  for (const Scope* level : scope.chain()) {
    const auto [slot, fresh] = prefixNumbers_.try_emplace(&level->file, 0);
    for (const Token& token :
         fresh ? std::span(level->file.stream.tokens) : std::span<const Token>()) {
      std::string_view word = token.text();
      if (token.kind != TokenKind::Word || !sameName(word.substr(0, kStem.size()), kStem)) continue;
      word.remove_prefix(kStem.size());
      constexpr std::int64_t kHighest = 99999;
      const std::int64_t taken = integerOf(abi::takeField(word, '-')).value_or(0);
      if (taken < kHighest) slot->second = std::max(slot->second, static_cast<int>(taken) + 1);
    }
    number = std::max(number, slot->second);
  }
  return fmt::format("{}{}-", kStem, number > 0 ? std::to_string(number) : "");
}

const Layout& Output::layoutOf(const Scope& scope) {
  const auto [slot, fresh] = layouts_.try_emplace(&scope);
  Layout& layout = slot->second;
  if (!fresh) return layout;
  for (const DataItem& item : scope.items) {
    const bool ownStorage =
        item.role == Role::IndexName || (item.isRecord() && item.redefines == nullptr);
    if (!ownStorage || !isShared(item)) continue;
    layout.slots.push_back(&item);
    layout.numberOf[&item] = layout.slots.size();
  }
  return layout;
}

std::string Output::layoutHash(const ObjectType& type) {
  std::string text;
  for (const Scope* scope : {type.scope, type.factory.scope, type.object.scope}) {
    text += '/';
    if (scope == nullptr) continue;
    for (const DataItem* item : scope->itemOfEntry) {
      text += fmt::format("{} {} {} {} {};", item->entry->level, item->name, item->occurs,
                          abi::toText(item->type->shape), item->redefines != nullptr);
    }
    text += std::to_string(scope->items.size());
  }
  return abi::programName("", text).substr(std::string_view("OO__").size());
}

std::string Output::programName(const ObjectType& type, std::string_view hint,
                                std::string_view part) const {
  return abi::programName(
      hint, fmt::format("{} {} {}", type.key, part, type.generic != nullptr ? salt_ : ""));
}

std::string Output::definerName(const ObjectType& type) const {
  return type.generic != nullptr ? programName(type, type.name, "definer")
                                 : abi::definerName(type.key);
}

std::string Output::methodProgramName(const Method& method, bool twin) const {
  return programName(*method.owner, method.name,
                     fmt::format("{} {} {} {}", method.name, method.factory, twin,
                                 SiteText().signature(method).finish()));
}

void Output::require(const ObjectType& expansion) {
  if (std::ranges::find(expansions_, &expansion) == expansions_.end())
    expansions_.push_back(&expansion);
}

const std::vector<std::pair<Index, Checking>>& Output::checkingOf(const SourceFile& source) {
  const auto [slot, fresh] = checking_.try_emplace(&source);
  if (!fresh) return slot->second;
  Checking state;
  for (const Trivia& trivia : source.stream.trivia) {
    if (trivia.kind != Trivia::Kind::Directive) continue;
    const std::vector<std::string> words = wordsOf(trivia);
    const auto has = [&](std::string_view word) {
      return std::ranges::find(words, word) != words.end();
    };
    for (const std::string& word : words)
      checkConditionName(model.diagnostics, word, {trivia.location});
    if (words.front() == "PROPAGATE") {
      if (words.size() > 1 && !has("ON") && !has("OFF"))
        model.diagnostics.report(Diag::InvalidDirective, {trivia.location}, "expected ON or OFF",
                                 ">>PROPAGATE");
      state.propagate = !has("OFF");
    } else if (words.front() == "TURN" &&
               (has("EC-OO-EXCEPTION") || has("EC-OO") || has("EC-ALL"))) {
      state.checked = !has("OFF");
    } else {
      continue;
    }
    slot->second.emplace_back(trivia.before, state);
  }
  return slot->second;
}

Checking Output::checkingAt(const SourceFile& source, Index token) {
  const auto& changes = checkingOf(source);
  const auto after =
      std::ranges::upper_bound(changes, token, {}, &std::pair<Index, Checking>::first);
  return after == changes.begin() ? Checking{} : std::prev(after)->second;
}

bool Output::propagatesIn(const Scope& scope) {
  const Range range = scope.unit.range;
  return checkingAt(scope.file, range.begin).propagate ||
         std::ranges::any_of(checkingOf(scope.file), [&](const auto& change) {
           return change.second.propagate && range.begin < change.first && change.first < range.end;
         });
}

std::size_t Output::firstTrivia(Index token) const {
  const std::vector<Trivia>& trivia = file.stream.trivia;
  const bool same = (lastTrivia_ == 0 || trivia[lastTrivia_ - 1].before < token) &&
                    (lastTrivia_ == trivia.size() || trivia[lastTrivia_].before >= token);
  if (!same)
    lastTrivia_ = std::ranges::lower_bound(trivia, token, {}, &Trivia::before) - trivia.begin();
  return lastTrivia_;
}

Index Output::nextTrivia(const SourceFile& source, Range tokens) const {
  const std::size_t first = firstTrivia(tokens.begin);
  if (&source != &file || first == file.stream.trivia.size()) return tokens.end;
  return std::min(file.stream.trivia[first].before, tokens.end);
}

void Output::writeTrivia(Writer& out, const SourceFile& source, Range tokens) {
  if (&source != &file) return;
  const std::vector<Trivia>& all = file.stream.trivia;
  for (std::size_t i = firstTrivia(tokens.begin); i < all.size() && all[i].before < tokens.end;
       ++i) {
    if (triviaWritten_[i]) continue;
    triviaWritten_[i] = true;
    const Trivia& trivia = all[i];
    if (trivia.kind == Trivia::Kind::Comment) {
      out.comment(trivia.ownLine ? trivia.spaces : kAreaB, trivia.text, trivia.location);
    } else if (const std::string text = directiveForCompiler(trivia); !text.empty()) {
      out.directive(text);
    } else {
      out.comment(kAreaA, " " + std::string(trivia.text), trivia.location);
    }
  }
}

void Output::writeTrailingComment(Writer& out, const SourceFile& source, Index next) {
  const std::vector<Trivia>& all = file.stream.trivia;
  const std::size_t i = firstTrivia(next);
  if (&source != &file || i == all.size() || all[i].before != next || all[i].ownLine ||
      all[i].kind != Trivia::Kind::Comment || triviaWritten_[i]) {
    return;
  }
  triviaWritten_[i] = true;
  out.trailingComment(all[i].text);
}

}  // namespace coboo
