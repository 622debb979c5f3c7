// The functions of fmt 9 that are not inline. With these in the executable it needs no libfmt, and
// so no shared libstdc++: loading those took a tenth of the time to translate a small file.

#include <fmt/format-inl.h>

template auto fmt::detail::thousands_sep_impl<char>(locale_ref) -> thousands_sep_result<char>;
template auto fmt::detail::decimal_point_impl<char>(locale_ref) -> char;
