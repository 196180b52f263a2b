/** Sends a trial to the services over HTTP and fetches its results. */
@NullMarked
package dev.lacuna.standalone.client;

import org.jspecify.annotations.NullMarked;
