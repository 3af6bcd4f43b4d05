#pragma once

#include "core/io/text/number_reader.hpp"
#include "core/model/problem.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace antscope {

/// Several instances in one file, with prose between them, as OR-Library and CSPLib keep theirs.
class Collection {
public:
    /// A line such as "# instance ft10" names the next instance, where `keyword` is "instance".
    Collection(std::string_view text, std::string_view keyword);

    /// Moves past the prose to the next instance; false at the end of the file.
    bool nextInstance();
    NumberReader& numbers() { return numbers_; }
    /// For the instance just read: "10 jobs, 5 machines".
    void describe(const std::string& size);

    /// Throws ParseError unless the file holds the instance of this number, from 1.
    void requireInstance(int index) const;
    /// Tells the problem which instance it is, and which others there are.
    void enter(Problem& problem, int index) const;

private:
    NumberReader numbers_;
    std::vector<std::pair<int, std::string>> names_; ///< By their lines.
    std::size_t namesPassed_ = 0;
    std::string name_;
    std::vector<std::string> descriptions_;
};

} // namespace antscope
