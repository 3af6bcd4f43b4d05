#include "core/io/text/number_reader.hpp"

#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {
namespace {

/// Whether the line starts with a number, and holds more numbers than words.
bool isLineOfNumbers(const std::vector<std::string_view>& words) {
    const auto isNumber = [](std::string_view word) {
        return word.find_first_not_of("0123456789+-.,eE") == std::string_view::npos &&
               word.find_first_of("0123456789") != std::string_view::npos &&
               word.find('-', 1) >= word.find_first_of("eE");
    };
    return isNumber(words.front()) && 2 * std::ranges::count_if(words, isNumber) > std::ssize(words);
}

/// A number with a point or a decimal comma, and perhaps an exponent. Nothing where it takes over 64 bits.
std::optional<Decimal> exactDecimal(std::string_view word) {
    constexpr int mostDecimals = 12;
    const std::size_t exponentAt = std::min(word.find_first_of("eE"), word.size());
    const auto exponent = exponentAt < word.size() ? parseInteger(word.substr(exponentAt + 1)) : 0;
    if (!exponent || *exponent < -100 || *exponent > 100)
        return std::nullopt;
    std::string digits(word.substr(0, exponentAt));
    std::int64_t decimals = -*exponent;
    if (const std::size_t point = digits.find_first_of(".,"); point != std::string::npos) {
        digits.erase(point, 1);
        decimals += static_cast<std::int64_t>(digits.size() - point);
    }
    if (digits.find_first_of("123456789") == std::string::npos)
        return Decimal{};
    for (; decimals > 0 && digits.ends_with('0'); --decimals)
        digits.pop_back();
    digits.append(std::max<std::int64_t>(0, -decimals), '0');
    const auto number = parseInteger(digits);
    if (!number || decimals > mostDecimals)
        return std::nullopt;
    return Decimal{*number, static_cast<int>(std::max<std::int64_t>(0, decimals))};
}

} // namespace

NumberReader::Commas NumberReader::commasIn(std::string_view text) {
    if (text.find(',') == std::string_view::npos)
        return Commas::separate;
    bool inLists = false;      // As in "1,2,3" or "1, 2".
    bool amongOthers = false;  // As in "4 1,5" or "4;1,5".
    bool notThousands = false; // As in "1,5".
    bool allInPairs = true;    // As in "4,10" on every line, though a file starts with a whole number.
    int linesOfNumbers = 0;
    for (LineReader lines(text, 1, ";"); lines.next();) {
        if (!isLineOfNumbers(lines.words()))
            continue;
        ++linesOfNumbers;
        allInPairs =
            allInPairs && lines.words().size() == 1 && std::ranges::count(lines.words()[0], ',') == 1;
        for (const std::string_view word : lines.words()) {
            const auto commas = std::ranges::count(word, ',');
            const bool atEdge = word.starts_with(',') || word.ends_with(',');
            inLists = inLists || commas > 1 || atEdge;
            amongOthers = amongOthers || (commas > 0 && !atEdge && lines.words().size() > 1);
            notThousands = notThousands || (commas == 1 && !mayGroupThousands(word));
        }
    }
    inLists = inLists || (allInPairs && linesOfNumbers > 1);
    return inLists && !amongOthers ? Commas::separate : notThousands ? Commas::decimal : Commas::unclear;
}

NumberReader::NumberReader(std::string_view text, int firstLine)
    : commas_(commasIn(text)), lines_(text, firstLine, commas_ == Commas::separate ? ";," : ";") {
    while (lines_.next() && !isLineOfNumbers(lines_.words())) {
    }
}

bool NumberReader::atEnd() {
    if (next_ < lines_.words().size())
        return false;
    next_ = 0;
    while (lines_.next() && lines_.words()[0].starts_with('%')) {
    }
    return lines_.words().empty();
}

bool NumberReader::atNumber() {
    return !atEnd() && parseTypedReal(lines_.words()[next_]);
}

void NumberReader::skipLine() {
    next_ = lines_.words().size();
}

void NumberReader::skipProse() {
    while (!atEnd() && next_ == 0 && !isLineOfNumbers(lines_.words()))
        skipLine();
}

std::int64_t NumberReader::countRest() const {
    std::int64_t count = 0;
    for (NumberReader rest = *this; !rest.atEnd(); rest.skipLine())
        count += rest.leftOnLine();
    return count;
}

std::string_view NumberReader::take(std::string_view what) {
    if (atEnd())
        lines_.fail(fmt::format("the file ends where {} should be; it looks cut off", what));
    const std::string_view word = lines_.words()[next_++];
    if (commas_ != Commas::separate && mayGroupThousands(word) &&
        (commas_ == Commas::unclear || std::ranges::count(word, ',') > 1))
        lines_.fail(ambiguousComma(word));
    return word;
}

std::int64_t NumberReader::integer(std::string_view what, std::int64_t minimum, std::int64_t maximum) {
    const std::string_view word = take(what);
    if (!parseInteger(word) && parseTypedReal(word))
        if (const auto number = exactDecimal(word); number && number->decimals == 0)
            return integerFrom(std::to_string(number->digits), what, minimum, maximum, line());
    return integerFrom(word, what, minimum, maximum, line());
}

Decimal NumberReader::decimal(std::string_view what) {
    const std::string_view word = take(what);
    if (const auto whole = parseInteger(word))
        return {*whole, 0};
    if (!parseTypedReal(word))
        lines_.fail(fmt::format("expected {}, found {}", what, inQuotes(word)));
    if (const auto number = exactDecimal(word))
        return *number;
    lines_.fail(
        fmt::format("{} of {} would overflow 64 bits, or has over 12 decimals", what, inQuotes(word)));
}

std::optional<double> NumberReader::roughNumber() {
    if (atEnd())
        return std::nullopt;
    const std::string_view word = lines_.words()[next_++];
    const auto whole = parseInteger(word);
    return whole ? static_cast<double>(*whole) : parseTypedReal(word);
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
