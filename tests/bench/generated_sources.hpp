#pragma once

// Large inputs for the translator, written to files.

#include <string>

namespace coboo::bench {

/// A program of about that many lines: a fifth data, the rest statements. With `objects`, one line
/// in twenty is an INVOKE; without, it is a CALL.
void writeLongProgram(const std::string& path, int lines, bool objects);

/// A class of that many small methods. With `invoking`, each invokes the one before it.
void writeWideClass(const std::string& path, int methods, bool invoking);
/// The same bodies as plain programs.
void writePlainPrograms(const std::string& path, int programs, bool calling);

/// Classes that each use the one before: all in the file `path`, or one a file in the folder
/// `path`.
void writeManyClasses(const std::string& path, int classes, bool separateFiles);

}  // namespace coboo::bench
