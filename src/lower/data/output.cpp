#include "lower/data/output.hpp"

#include "lower/data/site.hpp"
#include "syntax/literal.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

constexpr std::string_view kStem = "coboo";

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

Output::Output(const BoundFile& source, const SourceManager& manager, const OutputOptions& settings)
    : bound(source),
      file(*source.source),
      sources(manager),
      options(settings),
      writer(manager, settings, file.stream.encoding),
      triviaWritten_(file.stream.trivia.size()) {
  if (!file.units.empty()) {
    const UnitHeader& header = file.units.front().header;
    identity_ = nameText(file.tokens[header.name]) + ' ' + nameText(file.tokens[header.owner]);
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
  if (const auto found = bound.includedItems.find(&scope); found != bound.includedItems.end())
    layout.includedItems = found->second;
  for (const DataItem& item : scope.items) {
    const bool ownStorage =
        item.role == Role::IndexName || (item.isRecord() && item.redefines == nullptr);
    if (!ownStorage || !isSharable(item)) continue;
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
      hint, fmt::format("{} {} {}", type.key, part, type.generic != nullptr ? identity_ : ""));
}

std::string Output::definerName(const ObjectType& type) const {
  return type.generic != nullptr ? programName(type, type.name, "definer")
                                 : abi::definerName(type.key);
}

std::string Output::memberProgramName(const ObjectType& type, std::string_view member,
                                      std::string_view part) const {
  return abi::memberProgramName(
      type.name, member,
      fmt::format("{} {} {} {}", type.key, member, part, type.generic != nullptr ? identity_ : ""));
}

std::string Output::methodProgramName(const Method& method) const {
  if (method.scope != nullptr && method.scope->unit.header.isPrototype)
    return separateProgramName(method, false);
  return memberProgramName(
      *method.owner, method.name,
      fmt::format("{}{}", method.factory, SiteText().signature(method).fields()));
}

std::string Output::separateProgramName(const Method& method, bool twin) const {
  return programName(*method.owner, method.name,
                     fmt::format("{} {} {} 1{};", method.name, method.factory, twin,
                                 SiteText().signature(method).fields()));
}

void Output::require(const ObjectType& expansion) {
  if (std::ranges::find(expansions_, &expansion) == expansions_.end())
    expansions_.push_back(&expansion);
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
