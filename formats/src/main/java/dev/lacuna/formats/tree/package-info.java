/** YAML and JSON documents as trees of text that know their lines. */
@NullMarked
package dev.lacuna.formats.tree;

import org.jspecify.annotations.NullMarked;
