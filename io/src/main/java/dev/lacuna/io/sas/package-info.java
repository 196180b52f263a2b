/** SAS data sets (sas7bdat), as FredHutch/sas7bdat-specification, ReadStat and Parso describe them. */
@NullMarked
package dev.lacuna.io.sas;

import org.jspecify.annotations.NullMarked;
