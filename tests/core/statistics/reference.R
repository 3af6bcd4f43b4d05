# Writes reference.json: what R gives for the samples below. Run it in this folder with `Rscript reference.R`.
set.seed(1)
cases <- list(
  list(1, 2), list(c(1, 2), c(3, 5)), list(c(1, 2, 3), c(1, 2, 3)), list(c(4, 4, 4), c(4, 4, 4)),
  list(c(4, 4, 4), c(5, 5, 5)), list(3, c(1, 2, 7)), list(c(0, 0, 0, 1, 0, 2), c(1, 3, 0, 2, 2, 1)),
  list(c(1.5, 2.25, 9, 4, 7), c(2.5, 1, 3, 8.5, 0.25)), list(c(1, 5, Inf, 2, 9), c(Inf, 7, Inf, 3.5, 20)),
  list(rpois(30, 3), rpois(30, 4)), list(rpois(12, 1), rpois(40, 2)), list(sample(1000, 20), sample(1001:2000, 20) - 800.5),
  list(sample(1e5, 49), sample(1e5, 49) + 20000.25), list(sample(1e5, 50), sample(1e5, 50) + 9000.25),
  list(1e9 + c(1, 2, 4, 8), 1e9 + c(3, 7, 12, 20)))

text <- function(v) paste0("[", paste(ifelse(is.na(v), "null", ifelse(is.infinite(v), '"inf"', sprintf("%.15g", v))), collapse = ", "), "]")
result <- function(test) text(tryCatch(suppressWarnings(with(test, c(statistic, p.value))), error = function(e) c(NA, NA)))
object <- function(...) { v <- c(...); paste0("{", paste0('"', names(v), '": ', v, collapse = ", "), "}") }
listOf <- function(items) paste0("[\n  ", paste(items, collapse = ",\n  "), "]")

pairs <- sapply(cases, function(case) {
  x <- case[[1]]; y <- case[[2]]
  # R leaves infinite measurements out, where Antscope ranks them last; a huge number ranks the same.
  rx <- pmin(x, 1e18); ry <- pmin(y, 1e18)
  object(x = text(x), y = text(y), summary = text(c(mean(x), sd(x), quantile(x, c(0.25, 0.5, 0.75)))),
         student = result(t.test(x, y, var.equal = TRUE)), welch = result(t.test(x, y)),
         mannWhitney = result(wilcox.test(rx, ry)), wilcoxon = result(wilcox.test(rx, ry, paired = TRUE)),
         better = text(mean(outer(x, y, "<")) + mean(outer(x, y, "==")) / 2))
})
rates <- sapply(list(c(0, 1), c(1, 1), c(0, 30), c(7, 30), c(30, 30), c(499, 500)), function(r) text(c(r, binom.test(r[1], r[2])$conf.int)))
holms <- sapply(list(0.2, c(0.01, 0.04, 0.03, 0.005), c(0.02, 0.02, NA, 0.9, 0.5)), function(p) object(raw = text(p), adjusted = text(p.adjust(p, "holm"))))
friedmans <- sapply(list(matrix(c(1, 2, 2, 5), 2), matrix(rpois(24, 2), 8), matrix(sample(60), 12), matrix(1, 3, 3)), function(m)
  object(blocks = paste0("[", paste(apply(m, 1, text), collapse = ", "), "]"), result = result(friedman.test(m)), ranks = text(rowMeans(apply(m, 1, rank)))))
writeLines(object(source = paste0('"', R.version.string, '"'), pairs = listOf(pairs), rates = listOf(rates), holm = listOf(holms), friedman = listOf(friedmans)), "reference.json")
