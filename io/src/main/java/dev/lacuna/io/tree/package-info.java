/** YAML and JSON documents as trees of text that know their lines. */
@NullMarked
package dev.lacuna.io.tree;

import org.jspecify.annotations.NullMarked;
