#pragma once

// Exception objects and conditions, from where they arise to coboo_catch.

#include <new>
#include <string>
#include <string_view>

#include "core/model.hpp"
#include "core/site.hpp"

namespace coboo::rt {

inline constexpr std::string_view kNull = "EC-OO-NULL";
inline constexpr std::string_view kMethod = "EC-OO-METHOD";
inline constexpr std::string_view kUniversal = "EC-OO-UNIVERSAL";
inline constexpr std::string_view kConformance = "EC-OO-CONFORMANCE";
inline constexpr std::string_view kUnhandled = "EC-OO-EXCEPTION";
inline constexpr std::string_view kResource = "EC-OO-RESOURCE";
inline constexpr std::string_view kNotFound = "EC-PROGRAM-NOT-FOUND";
/// A site that cannot be read does not say who handles its exceptions, so nothing does.
inline constexpr std::string_view kIncompatible = "EC-OO-IMP";

/// An exception condition, thrown within the runtime and caught before it would reach COBOL.
struct Failure {
  std::string_view condition;
  std::string text;
  std::string location = {};  ///< If empty, that of the frame's site.
};

/// These set the status of a frame that already has its binding.
void fail(Frame* frame, Failure failure) noexcept;
void raise(Frame* frame, Handle object) noexcept;
/// Turns the C++ exception that is being handled into the frame's condition.
void failWithCurrentException(Frame* frame) noexcept;

/// Runs `action` on a site. If it throws, the frame fails at that site and the result is false.
template <class Action>
bool attempt(Frame* frame, coboo_site* storage, Action action) noexcept {
  Site* site = nullptr;
  try {
    site = &siteOf(storage);
    action(*site);
    return true;
  } catch (...) {
    setBinding(frame, site != nullptr ? &site->unbound : nullptr);
    failWithCurrentException(frame);
    return false;
  }
}

/// Throws EC-OO-NULL, about `what`, for NULL or a stale or forged handle.
[[noreturn]] void throwNotLive(Handle handle, std::string_view what);
/// Throws EC-OO-CONFORMANCE unless the reference is NULL or conforms.
void checkConformance(Handle handle, const Constraint& constraint, const Class* activeClass);

void markExceptions();

/// Whether an environment variable, a list with commas, has the word.
bool hasSetting(const char* variable, std::string_view word);
/// For the failure that no frame can carry.
[[noreturn]] void stopRun(const char* message) noexcept;

}  // namespace coboo::rt
