/** What people and programs read: results, summaries and faults. */
@NullMarked
package dev.lacuna.formats.results;

import org.jspecify.annotations.NullMarked;
