package dev.lacuna.standalone.client;

import java.io.FileNotFoundException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A multipart/form-data body (RFC 7578) that reads its files as it is sent. */
final class Multipart {
    private final String boundary = UUID.randomUUID().toString();
    private final List<BodyPublisher> pieces = new ArrayList<>();

    Multipart file(String field, Path file) throws FileNotFoundException {
        return part(field, String.valueOf(file.getFileName()), BodyPublishers.ofFile(file));
    }

    Multipart file(String field, String name, byte[] content) {
        return part(field, name, BodyPublishers.ofByteArray(content));
    }

    private Multipart part(String field, String fileName, BodyPublisher content) {
        // A name must not end its quoted string or its header.
        String name = fileName.replaceAll("[\"\\\\\\p{Cntrl}]", "_");
        pieces.add(BodyPublishers.ofString("--" + boundary + "\r\n"
                + "Content-Disposition: form-data; name=\"" + field + "\"; filename=\"" + name + "\"\r\n"
                + "Content-Type: application/octet-stream\r\n\r\n"));
        pieces.add(content);
        pieces.add(BodyPublishers.ofString("\r\n"));
        return this;
    }

    String contentType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    BodyPublisher body() {
        return BodyPublishers.concat(
                BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new)),
                BodyPublishers.ofString("--" + boundary + "--\r\n"));
    }
}
