#include "core/io/number_reader.hpp"

#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {

NumberReader::NumberReader(std::string_view text, int firstLine) : lines_(text, firstLine) {
    while (lines_.next() && !parseReal(lines_.words().front())) {
    }
}

bool NumberReader::atEnd() {
    if (next_ < lines_.words().size())
        return false;
    next_ = 0;
    return !lines_.next();
}

std::int64_t NumberReader::countRest() const {
    LineReader rest = lines_;
    auto count = static_cast<std::int64_t>(rest.words().size() - next_);
    while (rest.next())
        count += std::ssize(rest.words());
    return count;
}

std::string_view NumberReader::take(std::string_view what) {
    if (atEnd())
        lines_.fail(fmt::format("the file ends where {} should be; it looks cut off", what));
    return lines_.words()[next_++];
}

std::int64_t NumberReader::integer(std::string_view what, std::int64_t minimum, std::int64_t maximum) {
    const std::string_view word = take(what);
    return integerFrom(word, what, minimum, maximum, line());
}

Decimal NumberReader::decimal(std::string_view what) {
    constexpr int mostDecimals = 12;
    const std::string_view word = take(what);
    std::string digits(word);
    int decimals = 0;
    if (const std::size_t point = digits.find('.'); point != std::string::npos && parseReal(word)) {
        digits.erase(digits.find_last_not_of('0') + 1).erase(point, 1);
        decimals = static_cast<int>(digits.size() - point);
        if (digits.find_first_of("0123456789") == std::string::npos)
            digits = "0";
    }
    const auto number = parseInteger(digits);
    if (number && decimals <= mostDecimals)
        return {*number, decimals};
    const bool plain = parseReal(word) && word.find_first_of("eE") == std::string_view::npos;
    lines_.fail(plain ? fmt::format("{} of {} would overflow 64 bits", what, inQuotes(word))
                      : fmt::format("expected {}, found {}", what, inQuotes(word)));
}

void NumberReader::expectEnd(std::string_view after) {
    if (!atEnd())
        lines_.fail(fmt::format("unexpected {} after {}", inQuotes(lines_.words()[next_]), after));
}

std::vector<std::int64_t> inCommonUnits(const std::vector<Decimal>& numbers, int& decimals) {
    decimals = numbers.empty() ? 0 : std::ranges::max(numbers, {}, &Decimal::decimals).decimals;
    std::vector<std::int64_t> scaled;
    scaled.reserve(numbers.size());
    for (Decimal number : numbers) {
        for (; number.decimals < decimals; ++number.decimals)
            if (__builtin_mul_overflow(number.digits, 10, &number.digits))
                throw ParseError("the numbers overflow 64 bits once their decimals are scaled away");
        scaled.push_back(number.digits);
    }
    return scaled;
}

} // namespace antscope
