#pragma once

// The patterns, or forms, that random statements are drawn from. A form is COBOL with these marks:
//
//   @n      A sending item of the kind `n`. random_items.cpp lists the kinds.
//   @N      A receiving item of that kind.
//   @same   The last receiving item again, as a sender.
//   @word   One of the phrases of that name in random_statements.cpp.
//   {a|b}   One of up to three alternatives.
//   `text`  Only in the program that coboo translates.
//   ~text~  Only in the program that goes straight to cobc.
//
// What follows a line break in a form is paragraphs for its statements to PERFORM.

#include <string_view>
#include <vector>

namespace coboo::e2e {

/// Some forms, and the declarations that they need besides the random items.
struct Subject {
  std::string_view fileControl;
  std::string_view fileSection;
  std::string_view workingStorage;  ///< What must last from one statement to the next.
  std::string_view data;            ///< What may also be in LOCAL-STORAGE.
  std::string_view declaratives;
  std::string_view start;     ///< Runs first. The item `tag` tells the instances apart.
  std::string_view finish;    ///< Runs last.
  std::string_view programs;  ///< For the forms to CALL.
  std::vector<std::string_view> forms;
  int draws = 1;  ///< Statements from each form. More than one rules out paragraphs.
  bool needsVersion3 = false;
};

// forms_for_data.cpp
Subject arithmeticForms();
Subject moveForms();
Subject controlForms();
Subject textForms();
Subject markupForms();

// forms_for_files.cpp
Subject sequentialFileForms();
Subject keyedFileForms();
Subject sortForms();

// forms_for_run_unit.cpp
Subject acceptForms();
Subject callForms();
Subject pointerForms();

// forms_for_national.cpp
Subject nationalForms();
Subject booleanForms();

}  // namespace coboo::e2e
