/** What the HTTP server needs besides the routes: the page's login, and a place for uploads. */
@NullMarked
package dev.lacuna.ingest.web;

import org.jspecify.annotations.NullMarked;
