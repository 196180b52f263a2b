# Shared by the peer scripts. Each takes the data directory, and prints "name value" lines for the benchmark.
data_dir <- commandArgs(trailingOnly = TRUE)[1]

needs <- function(...) {
  if (!all(vapply(c(...), requireNamespace, logical(1), quietly = TRUE))) quit(status = 3)
}

report <- function(name, value) cat("\nfigure", name, format(value, digits = 8), "\n")

cpu_seconds <- function(work) {
  used <- system.time(work)
  used[["user.self"]] + used[["sys.self"]]
}

median_cpu_seconds <- function(work, times = 3) median(replicate(times, cpu_seconds(work())))

# The antidepressant trial with a row for every subject and visit.
antidepressant <- function() {
  rows <- read.csv(file.path(data_dir, "antidepressant.csv"))
  subjects <- unique(rows[c("PATIENT", "THERAPY", "BASVAL")])
  grid <- merge(subjects, data.frame(VISIT = sort(unique(rows$VISIT))))
  long <- merge(grid, rows[c("PATIENT", "VISIT", "CHANGE", "HAMDTL17")], all.x = TRUE)
  long <- long[order(long$PATIENT, long$VISIT), ]
  transform(long, PATIENT = factor(PATIENT), VISIT = factor(VISIT), THERAPY = factor(THERAPY, c("PLACEBO", "DRUG")))
}

# One row for each subject: x holds (BASVAL, DRUG), and y the column's value at each visit.
by_subject <- function(long, column) {
  first <- long[!duplicated(long$PATIENT), ]
  list(x = cbind(first$BASVAL, first$THERAPY == "DRUG"), y = matrix(long[[column]], nrow(first), byrow = TRUE))
}
