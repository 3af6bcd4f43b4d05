#include "core/io/text/collection.hpp"

#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope {

Collection::Collection(std::string_view text, std::string_view keyword) : numbers_(text) {
    constexpr std::size_t longestHeading = 80;
    for (int number = 1; !text.empty(); ++number) {
        std::string_view line = takeLine(text).substr(0, longestHeading);
        line.remove_prefix(std::min(line.size(), line.find_first_not_of("# \t")));
        if (lowerCase(line.substr(0, keyword.size())) != keyword)
            continue;
        if (const auto words = splitWords(line); words.size() >= 2 && words[0].size() == keyword.size())
            names_.emplace_back(number, words[1]);
    }
}

bool Collection::nextInstance() {
    if (!descriptions_.empty() && !numbers_.isAtStartOfLine())
        numbers_.expectEnd("the instance that its first line announces");
    numbers_.skipProse();
    name_.clear();
    for (; namesPassed_ < names_.size() && names_[namesPassed_].first < numbers_.line(); ++namesPassed_)
        name_ = names_[namesPassed_].second;
    return descriptions_.empty() || !numbers_.atEnd();
}

void Collection::describe(const std::string& size) {
    descriptions_.push_back(name_.empty() ? size : name_ + ": " + size);
}

void Collection::requireInstance(int index) const {
    if (index < 1 || index > sizeOf(descriptions_))
        throw ParseError(
            fmt::format("instance {} was asked for, but the file holds {}", index, descriptions_.size()));
}

void Collection::enter(Problem& problem, int index) const {
    problem.index = index;
    problem.instancesInFile = descriptions_;
}

} // namespace antscope
