#pragma once

#include <cstdint>

#include "preprocess/budget.hpp"
#include "preprocess/directives.hpp"
#include "preprocess/text_word.hpp"

namespace coboo {

/// Puts values in place of the compilation variables that a program uses: in `CONSTANT FROM name`,
/// and wherever a `$SET CONSTANT` is named, so that later phases know the sizes that they give.
class Constants {
 public:
  Constants(const Directives& directives, TextStorage& storage, Budget& budget,
            Diagnostics& diagnostics)
      : directives_(directives), storage_(storage), budget_(budget), diagnostics_(diagnostics) {}

  /// Takes each word of the program text in turn.
  void substitute(TextWord& word, char decimalPoint) {
    if (word.kind == TextWord::Kind::Period) {
      place_ = Place::SentenceStart;
    } else if (place_ != Place::Elsewhere || directives_.hasConstants()) {
      examine(word, decimalPoint);
    }
  }

 private:
  enum class Place : std::uint8_t {
    SentenceStart,
    Elsewhere,
    InEntry,
    AfterPicture,
    InConstantEntry,
    AfterFrom,
  };

  void examine(TextWord& word, char decimalPoint);
  void replace(TextWord& word, const DirectiveValue& value, char decimalPoint);

  const Directives& directives_;
  TextStorage& storage_;
  Budget& budget_;
  Diagnostics& diagnostics_;
  Place place_ = Place::SentenceStart;
};

}  // namespace coboo
