source("rbmi-common.R")

report("analysis", cpu_seconds(analyse_with(rbmi::method_condmean(type = "jackknife"))))
report("process", proc.time()[["elapsed"]])
