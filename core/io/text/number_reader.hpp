#pragma once

#include "core/io/text/line_reader.hpp"

#include <optional>

namespace antscope {

/// A number as a file writes it: `digits` / 10^`decimals`.
struct Decimal {
    std::int64_t digits = 0;
    int decimals = 0;
};

/// The numbers of a text, wrapped anyhow, and parted by blanks, semicolons or commas. Lines of title above
/// them and comments among them are skipped. Where commas stand inside numbers, they are decimal commas.
class NumberReader {
public:
    /// The text starts on line `firstLine` of its file.
    explicit NumberReader(std::string_view text, int firstLine = 1);

    bool atEnd();
    bool atNumber();
    void skipLine();
    /// Where a line starts, moves past it and the next ones as long as they are words, and not numbers.
    void skipProse();
    bool isAtStartOfLine() { return atEnd() || next_ == 0; }
    /// The numbers still on the line that the next one is on.
    int leftOnLine() { return atEnd() ? 0 : static_cast<int>(lines_.words().size() - next_); }
    /// How many words are left in all.
    std::int64_t countRest() const;
    int line() const { return lines_.number(); }
    double fractionRead() const { return lines_.fractionRead(); }

    /// Both throw ParseError, naming `what` was expected.
    std::int64_t integer(std::string_view what, std::int64_t minimum, std::int64_t maximum);
    Decimal decimal(std::string_view what);
    /// The next word, whatever it is.
    std::string_view word(std::string_view what) { return take(what); }

    /// The next word as a number, perhaps rounded; nothing at the end or where it is no number.
    std::optional<double> roughNumber();
    void expectEnd(std::string_view after);

private:
    enum class Commas { separate, decimal, unclear };

    static Commas commasIn(std::string_view text);
    std::string_view take(std::string_view what);

    Commas commas_;
    LineReader lines_;
    std::size_t next_ = 0;
};

/// The numbers in units of the finest among them. Throws ParseError where that overflows.
std::vector<std::int64_t> inCommonUnits(const std::vector<Decimal>& numbers, int& decimals);

} // namespace antscope
