package dev.lacuna.formats;

/** The files that go with a plan. */
public record Uploads(Source data) {}
