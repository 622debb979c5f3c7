#include "preprocess/replacer.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "preprocess/lexical.hpp"

namespace coboo {

using Kind = TextWord::Kind;

Replacer::Replacer(Statement statement, WordSink& out, const Encoding& encoding,
                   TextStorage& storage, Budget& budget)
    : statement_(statement), out_(out), encoding_(encoding), storage_(storage), budget_(budget) {}

void Replacer::match(const TextWord& word) {
  window_.emplace_back(word).isBounded = false;
  significant_ += word.isSignificant() ? 1 : 0;
  while (!window_.empty() && significant_ >= awaited_ && resolveFirst(true)) {
  }
}

void Replacer::flush() {
  while (!window_.empty()) {
    resolveFirst(false);
  }
  release();
  removed_.reset();
}

/// Replaces or passes on the first word of the window; false if that needs more words.
bool Replacer::resolveFirst(bool mayWait) {
  const TextWord& first = window_.front();
  candidates_.clear();
  awaited_ = 0;
  // What a nested COPY has replaced is final, unless it is a tag that the outer one fills in.
  const bool isFinal = statement_ == Statement::Copy && first.replaced && first.kind != Kind::Other;
  if (first.isSignificant() && !isFinal) {
    std::for_each(lists_.rbegin(), lists_.rend(),
                  [&](const ReplacementList& list) { list.findCandidates(first, candidates_); });
    budget_.comparisons.spend(candidates_.size(), first.span());
  }
  for (const Replacement* candidate : candidates_) {
    if (candidate->part != Replacement::Part::Whole) {
      if (const auto remainder = remainderOf(first, *candidate, encoding_)) {
        replacePart(*candidate, *remainder);
        return true;
      }
    } else if (candidate->pattern.size() > significant_) {
      if (mayWait) {
        awaited_ = candidate->pattern.size();
        return false;
      }
    } else if (const std::size_t size = matchSize(*candidate); size != 0) {
      replaceWhole(*candidate, size);
      return true;
    }
  }
  emit(takeFirst());
  return true;
}

/// How many words of the window the pattern covers; zero if it does not match.
std::size_t Replacer::matchSize(const Replacement& replacement) {
  auto word = window_.begin();
  for (const TextWord& wanted : replacement.pattern) {
    while (!word->isSignificant()) {
      ++word;
    }
    if (!sameTextWord(*word++, wanted, encoding_)) {
      budget_.comparisons.spend(word - window_.begin(), window_.front().span());
      return 0;
    }
  }
  return word - window_.begin();
}

TextWord Replacer::takeFirst() {
  const TextWord word = window_.front();
  window_.pop_front();
  significant_ -= word.isSignificant() ? 1 : 0;
  return word;
}

void Replacer::replaceWhole(const Replacement& replacement, std::size_t size) {
  const TextWord original = window_.front();
  for (std::size_t i = 0; i < size; ++i) {
    if (const TextWord word = takeFirst(); word.isTrivia()) {
      emit(word);
    }
  }
  insert(replacement, original, original);
}

void Replacer::replacePart(const Replacement& replacement, std::string_view remainder) {
  const TextWord original = takeFirst();
  TextWord attached = original;
  attached.spaces = 0;
  attached.startsLine = false;
  const auto emitRemainder = [&](TextWord word) {
    word.text = remainder;
    word.replaced = true;
    emit(word);
  };
  if (remainder.empty()) {
    insert(replacement, original, original);
  } else if (replacement.part == Replacement::Part::Leading) {
    insert(replacement, original, original);
    emitRemainder(attached);
  } else {
    emitRemainder(original);
    insert(replacement, original, attached);
  }
}

/// Emits the new text for `original`, spaced as `place` is.
void Replacer::insert(const Replacement& replacement, const TextWord& original,
                      const TextWord& place) {
  if (replacement.text.empty()) {
    TextWord gap = place;
    if (removed_) {
      gap.follow(*removed_);
    }
    removed_ = gap;
  }
  budget_.words.spend(replacement.text.size(), original.span());
  for (const TextWord& model : replacement.text) {
    budget_.bytes.spend(model.text.size(), original.span());
    TextWord word = model;
    if (&model == replacement.text.data()) {
      word.spaces = place.spaces;
      word.startsLine = place.startsLine;
    }
    word.location = original.location;
    word.debugging = word.debugging || original.debugging;
    word.embedded = word.embedded || original.embedded;
    word.replaced = true;
    word.isBounded = false;
    emit(word);
  }
}

/// Joins the parts of a name, so that later replacement sees one word.
void Replacer::emit(TextWord word) {
  const bool followsGap = removed_.has_value();
  if (removed_) {
    word.follow(*removed_);
    removed_.reset();
  }
  if (held_ && word.kind == Kind::Word && word.isAttached() &&
      (word.replaced || held_->replaced || followsGap)) {
    if (joined_.empty()) {
      joined_ = held_->text;
    }
    joined_ += word.text;
    held_->replaced = true;
    return;
  }
  release();
  if (word.kind == Kind::Word) {
    held_ = word;
  } else {
    out_.put(word);
  }
}

void Replacer::release() {
  if (!held_) {
    return;
  }
  if (!joined_.empty()) {
    held_->text = keep(storage_, std::exchange(joined_, {}));
  }
  out_.put(*held_);
  held_.reset();
}

ReplaceStatements::ReplaceStatements(WordSink& out, const Encoding& encoding, TextStorage& storage,
                                     Budget& budget, Diagnostics& diagnostics)
    : replacer_(Replacer::Statement::Replace, out, encoding, storage, budget),
      diagnostics_(diagnostics) {}

void ReplaceStatements::put(const TextWord& word) {
  if (!statement_.empty() && !word.isTrivia()) {
    collect(word);
  } else if (word.is("REPLACE") && !word.embedded) {
    statement_.push_back(word);
  } else if (word.kind == Kind::End) {
    replacer_.flush();
  } else if (removed_) {
    TextWord moved = word;
    moved.follow(*removed_);
    removed_.reset();
    replacer_.put(moved);
  } else {
    replacer_.put(word);
  }
}

void ReplaceStatements::collect(const TextWord& word) {
  const bool isDelimiter = word.kind == Kind::PseudoTextDelimiter;
  if (statement_.size() == 1 && !isDelimiter &&
      !lexical::isOneOf(word.text, "OFF ALSO LAST LEADING TRAILING")) {
    // It is the name of something, such as a method.
    replacer_.put(statement_.front());
    statement_.clear();
    put(word);
  } else if (word.kind == Kind::End || (word.kind == Kind::Period && !inPseudoText_)) {
    execute(word);
  } else {
    inPseudoText_ = inPseudoText_ != isDelimiter;
    statement_.push_back(word);
  }
}

void ReplaceStatements::execute(const TextWord& end) {
  replacer_.flush();
  dropExtraPeriods(statement_);
  std::vector<ReplacementList>& lists = replacer_.lists();
  std::span<const TextWord> words = std::span(statement_).subspan(1);
  if (end.kind == Kind::End) {
    diagnostics_.report(Diag::InvalidCopyOrReplace, statement_.front().span(),
                        inPseudoText_ ? "a closing ==" : "a period", "REPLACE");
  } else if (words.size() == 1 && words[0].is("OFF")) {
    lists.clear();
  } else if (words.size() == 2 && words[0].is("LAST") && words[1].is("OFF")) {
    lists.resize(lists.size() - (lists.empty() ? 0 : 1));
  } else {
    if (words[0].is("ALSO")) {
      words = words.subspan(1);
    } else {
      lists.clear();
    }
    if (lists.size() == limits::kReplaceDepth) {
      throw LimitExceeded{statement_.front().span(), "the nesting of REPLACE ALSO statements",
                          limits::kReplaceDepth};
    }
    lists.push_back(parseReplacements(words, end.span(), "REPLACE", diagnostics_));
  }
  removed_ = statement_.front();
  statement_.clear();
}

}  // namespace coboo
