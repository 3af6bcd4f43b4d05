#include "core/model/objective.hpp"

#include "core/model/cities.hpp"
#include "core/model/cost_functions.hpp"

#include <cmath>
#include <numeric>

namespace antscope {

std::int64_t LinearSum::evaluate(Tuple values) const {
    return std::inner_product(coefficients.begin(), coefficients.end(), values.begin(), std::int64_t{0});
}

std::int64_t QuadraticSum::evaluate(Tuple values) const {
    std::int64_t sum = 0;
    for (int from = 0; from < size; ++from)
        for (int to = 0; to < size; ++to)
            sum += flow(from, to) * distance(values[from] - 1, values[to] - 1);
    return sum;
}

std::int64_t ComputedSum::evaluate(Tuple values) const {
    thread_local Assignment all;
    all.assign(values.begin(), values.end());
    all.resize(definitions->endId());
    definitions->compute(steps, all);
    std::int64_t sum = constant;
    for (std::size_t term = 0; term < variables.size(); ++term)
        sum += coefficients[term] * all[variables[term]];
    return sum;
}

std::int64_t TourLength::evaluate(Tuple values) const {
    std::int64_t sum = 0;
    for (City city = 0; city < std::ssize(values); ++city)
        sum += cities->distance(city, values[city] - 1);
    return sum;
}

std::int64_t Objective::loss(Tuple values) const {
    if (totalCost)
        return totalCost->evaluate(values);
    const std::int64_t value =
        tourLength ? tourLength->evaluate(values)
                   : std::visit([values](const auto& sum) { return sum.evaluate(values); }, function);
    return sense == Sense::minimise ? value : -value;
}

double Objective::inFileUnits(double loss) const {
    return (sense == Sense::minimise ? loss : 0 - loss) / std::pow(10.0, decimals);
}

std::string Objective::describe(std::int64_t loss) const {
    const std::int64_t value = sense == Sense::minimise ? loss : -loss;
    std::string digits = std::to_string(std::abs(value));
    if (decimals > 0) {
        digits.insert(0, std::max<std::ptrdiff_t>(0, decimals + 1 - std::ssize(digits)), '0');
        digits.insert(digits.size() - decimals, ".");
    }
    return (value < 0 ? "-" : "") + digits;
}

} // namespace antscope
