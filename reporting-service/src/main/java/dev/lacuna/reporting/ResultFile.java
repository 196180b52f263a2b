package dev.lacuna.reporting;

/** The files that are stored for a run that succeeds. */
enum ResultFile {
    JSON("results.json"),
    CSV("results.csv");

    private final String fileName;

    ResultFile(String fileName) {
        this.fileName = fileName;
    }

    String fileName() {
        return fileName;
    }
}
