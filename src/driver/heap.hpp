#pragma once

namespace coboo {

/// Asks for huge pages for a part of the heap. Page faults otherwise take up to
/// half the time of translating a long file. It does nothing where the system has no such pages.
void preferHugePages();

}  // namespace coboo
