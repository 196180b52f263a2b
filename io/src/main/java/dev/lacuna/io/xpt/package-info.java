/** What the readers and writers of SAS transport files share. */
@NullMarked
package dev.lacuna.io.xpt;

import org.jspecify.annotations.NullMarked;
