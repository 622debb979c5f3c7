#include "preprocess/constants.hpp"

#include <algorithm>
#include <utility>

#include "preprocess/lexical.hpp"

namespace coboo {

void Constants::examine(TextWord& word, char decimalPoint) {
  if (word.kind != TextWord::Kind::Word || word.embedded) {
    return;
  }
  if (place_ == Place::AfterFrom) {
    place_ = Place::Elsewhere;
    if (const Variable* variable = directives_.find(word.text)) {
      replace(word, variable->value, decimalPoint);
    } else {
      diagnostics_.report(Diag::UndefinedVariable, word.span(), word.text);
    }
    return;
  }
  const bool startsPicture = place_ == Place::AfterPicture;
  if (place_ == Place::SentenceStart) {
    place_ = lexical::isInteger(word.text) ? Place::InEntry : Place::Elsewhere;
  } else if (place_ == Place::InConstantEntry && word.is("FROM")) {
    place_ = Place::AfterFrom;
    word.text = "AS";
    return;
  } else if (place_ == Place::InEntry && word.is("CONSTANT")) {
    place_ = Place::InConstantEntry;
  } else if (place_ != Place::Elsewhere && (word.is("PIC") || word.is("PICTURE"))) {
    place_ = Place::AfterPicture;
  } else if (startsPicture && !word.is("IS")) {
    place_ = Place::InEntry;
  }
  if (directives_.hasConstants() && !startsPicture) {
    const Variable* variable = directives_.find(word.text);
    if (variable != nullptr && variable->isConstant) {
      replace(word, variable->value, decimalPoint);
    }
  }
}

void Constants::replace(TextWord& word, const DirectiveValue& value, char decimalPoint) {
  budget_.bytes.spend(value.literal.size(), word.span());
  std::string text = value.literal;
  if (value.kind == DirectiveValue::Kind::Number) {
    std::ranges::replace(text, '.', decimalPoint);
  } else {
    word.kind = TextWord::Kind::Literal;
  }
  word.text = keep(storage_, std::move(text));
}

}  // namespace coboo
