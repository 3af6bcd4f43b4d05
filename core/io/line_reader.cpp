#include "core/io/line_reader.hpp"

#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope {

std::int64_t integerFrom(std::string_view word, std::string_view what, std::int64_t minimum,
                         std::int64_t maximum, int line) {
    const auto number = parseInteger(word);
    if (!number)
        throw ParseError(line, fmt::format("expected {}, found {}", what, inQuotes(word)));
    if (*number < minimum || *number > maximum)
        throw ParseError(line, fmt::format("{} must be from {} to {}, not {}", what, withCommas(minimum),
                                           withCommas(maximum), withCommas(*number)));
    return *number;
}

bool LineReader::next() {
    while (!rest_.empty()) {
        const std::size_t end = std::min(rest_.find('\n'), rest_.size() - 1) + 1;
        words_ = splitWords(rest_.substr(0, end));
        rest_.remove_prefix(end);
        ++number_;
        if (!words_.empty())
            return true;
    }
    words_.clear();
    return false;
}

int LineReader::integer(std::size_t position, std::string_view what, int minimum, int maximum) const {
    if (position >= words_.size())
        fail(fmt::format("the line ends where {} should be", what));
    return static_cast<int>(integerFrom(words_[position], what, minimum, maximum, number_));
}

void LineReader::fail(const std::string& cause) const {
    throw ParseError(number_, cause);
}

} // namespace antscope
