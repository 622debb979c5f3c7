#include "syntax/condition.hpp"

namespace coboo {
namespace {

struct Relation {
  std::string_view spelling;
  bool negated = false;
  Index end = 0;
};

class ConditionParser {
 public:
  ConditionParser(Tokens tokens, const std::vector<std::string_view>& classNames)
      : tokens_(tokens), classNames_(classNames) {}

  Condition parse(Range range, Condition::Kind kind = Condition::Kind::Or) const {
    const bool isOr = kind == Condition::Kind::Or;
    Condition combined{.kind = kind};
    Index from = range.begin;
    for (Index at = range.begin;; ++at) {
      at = tokens_.find(range.from(at), {isOr ? "OR" : "AND"});
      if (at < range.end && isOrEqual(at)) continue;
      combined.parts.push_back(isOr ? parse({from, at}, Condition::Kind::And)
                                    : negation({from, at}));
      if (at == range.end) break;
      from = at + 1;
    }
    return combined.parts.size() == 1 ? std::move(combined.parts.front()) : std::move(combined);
  }

 private:
  /// The OR of GREATER THAN OR EQUAL TO.
  [[nodiscard]] bool isOrEqual(Index at) const {
    return tokens_.startsWith(at, {"OR", "EQUAL"}) &&
           isAny(tokens_[at - 1], {"GREATER", "LESS", "THAN"});
  }

  [[nodiscard]] Relation relationAt(Index at) const {
    const auto skip = [&](std::string_view word) { return tokens_[at].is(word) && (++at, true); };
    skip("IS");
    const bool negated = skip("NOT");
    for (const std::string_view symbol : {"=", "<", ">", "<=", ">="}) {
      if (skip(symbol)) {
        skip(symbol == "=" ? "TO" : "THAN");
        return {symbol, negated, at};
      }
    }
    if (skip("<>")) return {"=", !negated, at};
    if (skip("EQUAL") || skip("EQUALS")) {
      skip("TO");
      return {"=", negated, at};
    }
    const bool greater = skip("GREATER");
    if (!greater && !skip("LESS")) return {};
    skip("THAN");
    if (!isOrEqual(at)) return {greater ? ">" : "<", negated, at};
    at += 2;
    skip("TO");
    return {greater ? ">=" : "<=", negated, at};
  }

  [[nodiscard]] Condition negation(Range range) const {
    bool negated = false;
    while (!range.empty() && tokens_[range.begin].is("NOT") &&
           relationAt(range.begin).spelling.empty()) {
      negated = !negated;
      ++range.begin;
    }
    Condition inner = simple(range);
    if (!negated) return inner;
    Condition result{.kind = Condition::Kind::Not};
    result.parts.push_back(std::move(inner));
    return result;
  }

  [[nodiscard]] bool isTest(Range range) const {
    const Token& word = tokens_[range.end - 1];
    // ZERO or ALL ZEROS, alone, is the object of an abbreviated relation.
    if (isAny(word, {"ZERO", "ZEROS", "ZEROES"}))
      return range.size() > 1 && !tokens_[range.end - 2].is("ALL");
    return isAny(word, {"NUMERIC", "ALPHABETIC", "ALPHABETIC-LOWER", "ALPHABETIC-UPPER", "BOOLEAN",
                        "POSITIVE", "NEGATIVE", "OMITTED"}) ||
           std::ranges::any_of(classNames_, [&](std::string_view name) { return word.is(name); });
  }

  [[nodiscard]] Condition simple(Range range) const {
    if (range.empty()) return {.object = range};
    if (tokens_[range.begin].is("(") && tokens_.closing(range) == range.end - 1) {
      return parse({range.begin + 1, range.end - 1});
    }
    for (Index at = range.begin; at < range.end; ++at) {
      if (const Relation relation = relationAt(at); !relation.spelling.empty()) {
        return {.kind = Condition::Kind::Relation,
                .subject = range.upTo(at),
                .object = range.from(std::min(relation.end, range.end)),
                .relation = relation.spelling,
                .negated = relation.negated};
      }
      if (tokens_[at].is("(")) at = tokens_.closing(range.from(at));
    }
    if (!isTest(range)) return {.object = range};
    Condition test{.kind = Condition::Kind::Test,
                   .subject = range.upTo(range.end - 1),
                   .object = Range::of(range.end - 1)};
    const auto drop = [&](std::string_view word) {
      return !test.subject.empty() && tokens_[test.subject.end - 1].is(word) &&
             (--test.subject.end, true);
    };
    test.negated = drop("NOT");
    drop("IS");
    return test;
  }

  Tokens tokens_;
  const std::vector<std::string_view>& classNames_;
};

}  // namespace

Condition parseCondition(Tokens tokens, Range range,
                         const std::vector<std::string_view>& classNames) {
  return ConditionParser(tokens, classNames).parse(range);
}

}  // namespace coboo
